// Writes generated/, or with --check fails if it is stale.

import { parseArgs } from "node:util";
import { fromRoot } from "../scripts/paths.js";
import { stalePaths, writeFolder } from "./folder.js";
import { generate } from "./generate.js";
import { keepDropped } from "./keep-dropped.js";
import { KEPT_FILE, readKept } from "./read/dropped.js";

const { values } = parseArgs({ options: { check: { type: "boolean" } } });
const folder = fromRoot("generated");
if (!values.check) await keepDropped(KEPT_FILE);
const files = await generate(readKept(KEPT_FILE));

if (values.check) {
  const stale = stalePaths(folder, files);
  if (stale.length) {
    console.error(
      `generated/ is stale; run \`npm run generate\`. It differs in:\n${stale.slice(0, 20).join("\n")}`,
    );
    process.exit(1);
  }
  console.log(`generated/ is up to date (${files.size} files).`);
} else {
  writeFolder(folder, files);
  console.log(`Wrote ${files.size} files to generated/.`);
}
