// Plain JavaScript with no imports from npm, since it runs before anything is installed.

import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { fromRoot } from "./paths.js";

/**
 * Runs a step unless a stamp says that it has already run on the same inputs.
 * @param {string} stamp
 * @param {string[]} inputs
 * @param {() => void} step
 */
export function unlessFresh(stamp, inputs, step) {
  const hash = createHash("sha256");
  for (const input of inputs) hash.update(input).update(readFileSync(input));
  const digest = hash.digest("hex");
  if (existsSync(stamp) && readFileSync(stamp, "utf8") === digest) return;
  step();
  writeFileSync(stamp, digest);
}

/**
 * Runs npm with its output on standard error, which leaves standard output to the main job.
 * @param {string} command
 * @param {string} cwd
 */
export function npm(command, cwd) {
  // On Windows npm is a batch file, which only a shell can start.
  const { status } = spawnSync(`npm ${command}`, { cwd, shell: true, stdio: ["ignore", 2, 2] });
  if (status !== 0) throw new Error(`npm ${command} failed in ${cwd}`);
}

/**
 * Installs a folder's locked packages if they are missing or outdated, and returns its node_modules.
 * @param {string} folder Relative to the repository.
 */
export function install(folder) {
  const modules = fromRoot(folder, "node_modules");
  unlessFresh(join(modules, ".installed"), [fromRoot(folder, "package-lock.json")], () =>
    npm("ci --include=dev --ignore-scripts --no-audit --no-fund --loglevel=error", fromRoot(folder)),
  );
  return modules;
}

/**
 * A `require` for the packages of one of the folders in tools/, installed first if need be.
 * @param {string} name
 */
export function requireTool(name) {
  return createRequire(join(install(`tools/${name}`), "index.js"));
}
