// Runs the pinned Node 26 with the given arguments, installing it first if need be.

import { spawnSync } from "node:child_process";
import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { install } from "./install.js";

const modules = install("tools/node26");
const binary = readdirSync(modules)
  .map((name) => join(modules, name, "bin", process.platform === "win32" ? "node.exe" : "node"))
  .find(existsSync);
if (!binary) throw new Error(`tools/node26 has no build for ${process.platform} on ${process.arch}`);

process.exit(spawnSync(binary, process.argv.slice(2), { stdio: "inherit" }).status ?? 1);
