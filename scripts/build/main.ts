import { chmodSync, rmSync } from "node:fs";
import { fromRoot } from "../paths.js";
import { writeEs5Runtime } from "./es5.js";
import { writeCommonJs, writeEsm } from "./modules.js";
import { writeTypes } from "./types.js";

const STEPS = {
  "ES modules": writeEsm,
  "CommonJS modules": writeCommonJs,
  "ES5 script": writeEs5Runtime,
  "type declarations": writeTypes,
};

rmSync(fromRoot("dist"), { recursive: true, force: true });
for (const [index, [name, write]] of Object.entries(STEPS).entries()) {
  // Standard output is left to the command that waits for the build.
  console.error(`Building ${index + 1}/${Object.keys(STEPS).length}: ${name}`);
  await write();
}
chmodSync(fromRoot("dist/src/cli/main.js"), 0o755);
