// Builds and serves the playground, and opens it.

import { build, preview } from "vite";
import { afterAll, expect, onTestFinished } from "vitest";
import { fromRoot } from "../../scripts/paths.js";
import { launchChromium, openWithoutIntl } from "./chromium.js";

export const config = { root: fromRoot("examples/playground"), logLevel: "warn" };
await build(config);
export const server = await preview({ ...config, preview: { host: "127.0.0.1", port: 0 } });
export const browser = await launchChromium();
afterAll(() => Promise.all([browser.close(), server.close()]));

export async function open(options, url = server.resolvedUrls.local[0]) {
  const opened = await openWithoutIntl(browser, url, { viewport: { width: 1280, height: 900 }, ...options });
  onTestFinished(async () => {
    await opened.page.close();
    expect(opened.errors).toEqual([]);
  });
  await opened.page.waitForSelector("#results li");
  return opened;
}

export const stylesIn = (page, tag) => page.locator(`#results dd[lang="${tag}"]`).allTextContents();
