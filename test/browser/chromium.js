import { requireTool } from "../../scripts/install.js";
import { requireProgram } from "../../scripts/system-package.js";

/** Starts the browser that CHROMIUM names, or else the `chromium` on the PATH. */
export function launchChromium() {
  return requireTool("browser")("playwright-core").chromium.launch({
    executablePath: process.env.CHROMIUM ?? requireProgram("chromium", ["chromium"]),
    args: [
      "--disable-gpu",
      "--disable-quic",
      "--disable-background-networking",
      "--disable-component-update",
      "--disable-sync",
    ],
  });
}

/** Opens a page that has no Intl, and keeps its errors and the scripts that it fetches. */
export async function openWithoutIntl(browser, url, options = {}) {
  const page = await browser.newPage(options);
  const errors = [];
  const scripts = [];
  page.on("pageerror", (error) => errors.push(error.message));
  page.on("response", (response) => {
    if (response.ok() && response.request().resourceType() === "script") scripts.push(response.text());
  });
  await page.addInitScript("delete globalThis.Intl");
  await page.goto(url);
  return { page, errors, takeScripts: async () => (await Promise.all(scripts.splice(0))).join("\n") };
}
