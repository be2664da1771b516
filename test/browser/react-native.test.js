// React Native for Web stands in for React Native: its AppState follows the page's visibility.

import { expect, onTestFinished, test } from "vitest";
import { bundleApp } from "../../scripts/bundle-size.js";
import { install } from "../../scripts/install.js";
import { EXAMPLES } from "../docs/pages.js";
import { launchChromium } from "./chromium.js";

test("the React Native list follows each row's changes, and refreshes when the app returns", async () => {
  const { code } = EXAMPLES.find(({ code }) => code.includes("function Times"));
  const app = `${code}
    import { createRoot } from "react-dom/client";
    createRoot(document.body.appendChild(document.createElement("main"))).render(<Times dates={[0, 20_000]} />);`;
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
  const rows = () => expect.poll(async () => (await page.innerText("main")).split("\n"));

  await rows().toEqual(["5 minuti fa", "5 minuti fa"]);
  await page.clock.runFor(30_000);
  await rows().toEqual(["6 minuti fa", "5 minuti fa"]);
  await page.clock.runFor(20_000);
  await rows().toEqual(["6 minuti fa", "6 minuti fa"]);

  // In the background, time passes and no timer fires.
  await page.clock.setSystemTime(3_700_000);
  await rows().toEqual(["6 minuti fa", "6 minuti fa"]);
  await page.evaluate(() => document.dispatchEvent(new Event("visibilitychange")));
  await rows().toEqual(["1 ora fa", "1 ora fa"]);
  expect(errors).toEqual([]);
});
