// Builds and serves the playground, and opens it.

import { build, preview } from "vite";
import { afterAll, expect, onTestFinished } from "vitest";
import { fromRoot } from "../../scripts/paths.js";
import { launchChromium, openWithoutIntl } from "./chromium.js";

export const config = { root: fromRoot("examples/playground"), logLevel: "warn" };
await build(config);
export const server = await preview({ ...config, preview: { host: "127.0.0.1", port: 0 } });
export const [HOME] = server.resolvedUrls.local;
export const browser = await launchChromium();
afterAll(() => Promise.all([browser.close(), server.close()]));

export async function open(options, url = HOME) {
  const opened = await openWithoutIntl(browser, url, { viewport: { width: 1280, height: 900 }, ...options });
  onTestFinished(async () => {
    await opened.page.close();
    expect(opened.errors).toEqual([]);
  });
  await opened.page.waitForSelector("#results li");
  return opened;
}

export async function reload(page) {
  await page.reload();
  await page.waitForSelector("#results li");
}

export const stylesIn = (page, tag) => page.locator(`#results dd[lang="${tag}"]`).allTextContents();

export const longIn = async (page, tag) => (await stylesIn(page, tag))[0];

/** Opens the page with its clock stopped at a time. */
export async function openAt(time, options, url) {
  const { page } = await open(options, url);
  await page.clock.install({ time: Date.parse(time) - 3_600_000 });
  await page.clock.pauseAt(time);
  await reload(page);
  return page;
}

export async function add(page, name, tag) {
  await page.fill("#search", name);
  await page.keyboard.press("Enter");
  await page.getByLabel(`Remove ${tag}`, { exact: true }).waitFor();
}

/** Sets some menus, by id. */
export async function choose(page, settings) {
  for (const [id, value] of Object.entries(settings)) await page.selectOption(`#${id}`, value);
}

/** `page.url()` may lag behind a change that the page has just made. */
export const addressOf = (page) => page.evaluate("location.href");
