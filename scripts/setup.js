// Installs and builds whatever is missing or outdated, so that every command works in a fresh clone.

import { createHash } from "node:crypto";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { install, npm } from "./install.js";
import { listFiles } from "./list-files.js";
import { fromRoot } from "./paths.js";

function digestOfSources() {
  const sources = ["src", "generated", "scripts/build"].flatMap((folder) =>
    listFiles(fromRoot(folder), ".ts").map((path) => `${folder}/${path}`),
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

// `prepare` runs inside an install, and the generator must run even when generated/ does not compile.
if (!process.argv.includes("--no-install")) install(".");
if (!process.argv.includes("--no-build")) build();
