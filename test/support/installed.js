import { cpSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { OUTPUTS } from "../../scripts/build/layout.ts";
import { fromRoot } from "../../scripts/paths.js";

/** Lays out an app: its files, and a copy of the built package as an install would leave it. */
export function writeApp(folder, files) {
  for (const name of [...OUTPUTS, "package.json"]) {
    cpSync(fromRoot(name), join(folder, "node_modules/cldr-duration", name), { recursive: true });
  }
  for (const [name, text] of Object.entries({ "package.json": '{ "name": "app" }', ...files }))
    writeFileSync(join(folder, name), text);
}
