// Installs and builds whatever is missing or outdated, so that every command works in a fresh clone.

import { createHash } from "node:crypto";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { BUILT_FOLDERS } from "./build/layout.js";
import { install, npm } from "./install.js";
import { listFiles } from "./list-files.js";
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
  const isWhole = [stamp, ...BUILT_FOLDERS.map((name) => fromRoot(name))].every(existsSync);
  if (isWhole && readFileSync(stamp, "utf8") === digest) return;
  npm("run --silent build", fromRoot());
  writeFileSync(stamp, digest);
}

const has = (/** @type {string} */ flag) => process.argv.includes(flag);

// `prepare` runs inside an install, and the generator must run even when generated/ does not compile.
if (!has("--no-install")) install(".");
if (!has("--no-build")) build();
