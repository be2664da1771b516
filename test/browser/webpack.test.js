import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { promisify } from "node:util";
import { expect, test } from "vitest";
import { requireTool } from "../../scripts/install.js";
import { inTemporaryFolder } from "../../scripts/temporary-folder.js";
import { writeApp } from "../../scripts/write-app.js";
import { launchChromium, openWithoutIntl } from "./chromium.js";

const APP = {
  "index.html": '<meta charset="utf-8"><script src="dist/main.js"></script>',
  "index.mjs": `import { humanize } from "cldr-duration";
    import { loadLocale } from "cldr-duration/locales";
    window.show = async (tag) => humanize("PT2H", await loadLocale(tag));`,
};

test("under webpack, loadLocale fetches only the language asked for", () =>
  inTemporaryFolder(async (folder) => {
    writeApp(folder, APP);
    const webpack = promisify(requireTool("browser")("webpack"));
    const options = {
      mode: "production",
      context: folder,
      entry: "./index.mjs",
      performance: false,
    };
    const { errors, warnings } = (
      await webpack({ ...options, output: { path: join(folder, "dist") } })
    ).toJson("errors-warnings");
    expect([...errors, ...warnings]).toEqual([]);

    const browser = await launchChromium();
    try {
      const { page, takeScripts } = await openWithoutIntl(
        browser,
        pathToFileURL(join(folder, "index.html")).href,
      );
      expect(await takeScripts()).not.toContain("godziny");
      expect(await page.evaluate('show("pl")')).toBe("2 godziny");
      expect(new Set((await takeScripts()).match(/\btag:"\w+/g))).toEqual(new Set(['tag:"pl']));
    } finally {
      await browser.close();
    }
  }));
