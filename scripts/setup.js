// Installs and builds whatever is missing or outdated, so that every command works in a fresh clone.

import { readdirSync } from "node:fs";
import { install, npm, unlessFresh } from "./install.js";
import { fromRoot } from "./paths.js";

function build() {
  const sources = ["src", "generated", "scripts/build"].flatMap((folder) =>
    readdirSync(fromRoot(folder), { recursive: true, encoding: "utf8" })
      .filter((path) => path.endsWith(".ts"))
      .map((path) => fromRoot(folder, path)),
  );
  const inputs = [...sources.sort(), fromRoot("package-lock.json")];
  unlessFresh(fromRoot("dist/.built"), inputs, () => npm("run --silent build", fromRoot()));
}

install(".");
// The generator must also run when generated/ is too far out of date to compile.
if (!process.argv.includes("--no-build")) build();
