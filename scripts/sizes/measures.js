// Every size that is guarded, and how it is measured.

import { readFileSync } from "node:fs";
import { bundleApp, FEATURE_APPS, gzipSize } from "../bundle-size.js";
import { command } from "../command.js";
import { METRO_APPS, measureWithMetro, TWENTY } from "../metro-size.js";
import { fromRoot } from "../paths.js";

export const SIZES_PATH = "api/sizes.json";

/** @param {string} args */
const asWritten = (args) => async () => command(args).length;

/** @param {string} app */
const underEsbuild = (app) => async () => gzipSize(bundleApp(app));

/** @type {(args: string, call: string) => () => Promise<number>} */
const compiled = (args, call) => () => underEsbuild(`${command(args)}print(${call});`)();

/** @param {string} declaration That of `spelled`. */
const parserWith = (declaration) =>
  underEsbuild(`import { DurationParser } from "cldr-duration"; import ru from "cldr-duration/locale/ru";
    ${declaration} print(new DurationParser(ru, { spelled }));`)();

/** By method, then by name. @type {Record<string, Record<string, () => Promise<number>>>} */
export const MEASURES = {
  esbuild: {
    ...Object.fromEntries(FEATURE_APPS.map(({ name, app }) => [name, underEsbuild(app)])),
    compile: compiled("compile --locale ru", "humanize(3720000)"),
    "compile --relative": compiled("compile --locale ru --relative", "formatRelative(-7200000)"),
  },
  "added under esbuild": {
    "spelled/ru, to a parser": async () =>
      (await parserWith('import spelled from "cldr-duration/spelled/ru";')) -
      (await parserWith("var spelled;")),
  },
  "as written": {
    "compile --locale en --max-units 2": asWritten("compile --locale en --max-units 2"),
    "compile with twenty languages": asWritten(`compile --languages ${TWENTY}`),
    "compile --relative with twenty languages": asWritten(`compile --languages ${TWENTY} --relative`),
    "bundle --locale en --features duration": asWritten("bundle --locale en --features duration"),
  },
  Metro: Object.fromEntries(
    METRO_APPS.map(({ name, app }) => [name, async () => (await measureWithMetro(app)).bytes]),
  ),
};

/** @returns {Record<string, Record<string, number>>} */
export const recordedSizes = () => JSON.parse(readFileSync(fromRoot(SIZES_PATH), "utf8"));
