import { expect, onTestFinished, test } from "vitest";
import { bundleApp } from "../../scripts/bundle-size.js";
import { install } from "../../scripts/install.js";
import { EXAMPLES } from "../docs/pages.js";
import { launchChromium } from "./chromium.js";

test("the React recipe takes over a server's text, and keeps it up to date", async () => {
  const { code } = EXAMPLES.find(({ code }) => code.includes("function Ago"));
  const app = `${code}
    import { hydrateRoot } from "react-dom/client";
    const ago = <Ago date={0} renderedAt={300_000} />;
    document.body.innerHTML = "<div>" + renderToString(ago) + "</div>";
    hydrateRoot(document.body.firstChild, ago);`;
  const browser = await launchChromium();
  onTestFinished(() => browser.close());
  const page = await browser.newPage();
  const errors = [];
  page.on("pageerror", (error) => errors.push(error.message));
  await page.clock.install({ time: 0 });
  await page.clock.pauseAt(330_000);
  await page.addScriptTag({
    content: bundleApp(app, { jsx: "automatic", nodePaths: [install("tools/peers")] }),
  });

  const textAfter = (milliseconds) =>
    expect.poll(async () => {
      await page.clock.runFor(milliseconds);
      milliseconds = 0;
      return page.textContent("time");
    });
  await textAfter(29_999).toBe("5 minutes ago");
  await textAfter(1).toBe("6 minutes ago");
  await textAfter(3_600_000).toBe("1 hour ago");
  expect(errors).toEqual([]);
});
