// Installs and builds whatever is missing or outdated, so that every command works in a fresh clone.

import { createHash } from "node:crypto";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { install, npm } from "./install.js";
import { listFiles } from "./list-files.js";
import { addPackedLayout, removePackedLayout } from "./packed-layout.js";
import { fromRoot } from "./paths.js";

function digestOfSources() {
  const sources = ["src", "generated", "scripts/build"].flatMap((folder) =>
    [".ts", ".js"]
      .flatMap((ending) => listFiles(fromRoot(folder), ending))
      .map((path) => `${folder}/${path}`),
  );
  const hash = createHash("sha256");
  for (const path of [...sources.sort(), "package.json", "LICENSE", "NOTICE"])
    hash.update(path).update(readFileSync(fromRoot(path)));
  return hash.digest("hex");
}

function build() {
  const stamp = fromRoot("dist/.built");
  const digest = digestOfSources();
  if (existsSync(stamp) && readFileSync(stamp, "utf8") === digest) return;
  npm("run --silent build", fromRoot());
  writeFileSync(stamp, digest);
}

const has = (/** @type {string} */ flag) => process.argv.includes(flag);

// After `npm pack`, also if it was cut short.
removePackedLayout();
// `prepare` runs inside an install, and the generator must run even when generated/ does not compile.
if (!has("--no-install")) install(".");
if (!has("--no-build")) build();
// npm packs a git dependency without `prepack`. It sets this variable while it prepares the clone.
if (has("--pack") || (process.env.npm_lifecycle_event === "prepare" && process.env._PACOTE_NO_PREPARE_))
  addPackedLayout();
