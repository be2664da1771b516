import { cpSync, mkdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { packedFiles } from "../../scripts/packed-layout.js";
import { fromRoot } from "../../scripts/paths.js";

function writeAll(folder, files) {
  for (const [name, text] of files) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), text);
  }
}

/** Lays out an app: its files, and a copy of the built package as an install would leave it. */
export function writeApp(folder, files) {
  const installed = join(folder, "node_modules/cldr-duration");
  for (const name of ["dist/src", "dist/generated"])
    cpSync(fromRoot(name), join(installed, name), { recursive: true });
  writeAll(installed, packedFiles());
  writeAll(folder, Object.entries({ "package.json": '{ "name": "app" }', ...files }));
}
