import { cpSync, mkdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { BUILT_FOLDERS } from "./build/layout.js";
import { fromRoot } from "./paths.js";

/**
 * Lays out an app: its files, and a copy of the built package as an install would leave it.
 * @param {string} folder
 * @param {Record<string, string>} files
 */
export function writeApp(folder, files) {
  for (const name of [...BUILT_FOLDERS, "package.json"])
    cpSync(fromRoot(name), join(folder, "node_modules/cldr-duration", name), { recursive: true });
  for (const [name, text] of Object.entries({ "package.json": '{ "name": "app" }', ...files })) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), text);
  }
}
