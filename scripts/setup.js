// Installs and builds whatever is missing or outdated, so that every command works in a fresh clone.

import { readdirSync } from "node:fs";
import { join } from "node:path";
import { install, npm, unlessFresh } from "./install.js";
import { fromRoot } from "./paths.js";

const sources = ["src", "generated", "scripts/build"].flatMap((folder) =>
  readdirSync(fromRoot(folder), { recursive: true, encoding: "utf8" })
    .filter((path) => path.endsWith(".ts"))
    .map((path) => join(fromRoot(folder), path)),
);

install(".");
unlessFresh(fromRoot("dist/.built"), [...sources.sort(), fromRoot("package-lock.json")], () =>
  npm("run --silent build", fromRoot()),
);
