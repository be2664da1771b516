import { onTestFinished } from "vitest";
import { bundleApp } from "../../scripts/bundle-size.js";
import { install } from "../../scripts/install.js";
import { EXAMPLES } from "../docs/pages.js";
import { launchChromium } from "./chromium.js";

/** Runs the recipe that defines a component, then some more code, on a page whose clock stands at `time`. */
export async function openRecipe(component, moreCode, time) {
  const { code } = EXAMPLES.find(({ code }) => code.includes(`function ${component}`));
  const browser = await launchChromium();
  onTestFinished(() => browser.close());
  const page = await browser.newPage();
  const errors = [];
  page.on("pageerror", (error) => errors.push(error.message));
  await page.clock.install({ time: 0 });
  await page.clock.pauseAt(time);
  await page.addScriptTag({
    content: bundleApp(`${code}\n${moreCode}`, { jsx: "automatic", nodePaths: [install("tools/peers")] }),
  });
  return { page, errors };
}
