import { chmodSync, rmSync } from "node:fs";
import { fromRoot } from "../paths.js";
import { writeEs5Runtime } from "./es5.js";
import { OUTPUTS, writeEntryFolders } from "./layout.js";
import { writeModules } from "./modules.js";
import { writeTypes } from "./types.js";

for (const output of OUTPUTS) rmSync(fromRoot(output), { recursive: true, force: true });
await writeModules();
await writeEs5Runtime();
writeTypes();
writeEntryFolders();
chmodSync(fromRoot("dist/src/cli/main.js"), 0o755);
