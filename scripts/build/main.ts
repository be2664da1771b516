import { chmodSync, rmSync } from "node:fs";
import { fromRoot } from "../paths.js";
import { writeEntryFolders } from "./entry-folders.js";
import { BUILT_FOLDERS } from "./layout.js";
import { writeCommonJs, writeEsm, writeReactNative } from "./modules.js";
import { writeRuntime } from "./runtime.js";
import { writeTypes } from "./types.js";

const STEPS = {
  "ES modules": writeEsm,
  "CommonJS modules": writeCommonJs,
  "one file an entry, for React Native": writeReactNative,
  "ES5 for `bundle`": writeRuntime,
  "type declarations": writeTypes,
  "entry folders": writeEntryFolders,
};

for (const folder of BUILT_FOLDERS) rmSync(fromRoot(folder), { recursive: true, force: true });
for (const [index, [name, write]] of Object.entries(STEPS).entries()) {
  // Standard output is left to the command that waits for the build.
  console.error(`Building ${index + 1}/${Object.keys(STEPS).length}: ${name}`);
  await write();
}
chmodSync(fromRoot("dist/src/cli/main.js"), 0o755);
