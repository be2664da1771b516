// Plain JavaScript with no imports from npm, since it runs before anything is installed.

import { spawnSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { fromRoot } from "./paths.js";
import { takeTurns } from "./take-turns.js";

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
 * Whether npm's own record of what it installed agrees with the lockfile.
 * @param {string} folder
 */
function isInstalled(folder) {
  const record = fromRoot(folder, "node_modules/.package-lock.json");
  if (!existsSync(record)) return false;
  const [locked, installed] = [fromRoot(folder, "package-lock.json"), record].map(
    (path) => JSON.parse(readFileSync(path, "utf8")).packages,
  );
  return Object.entries(locked).every(([path, { version, optional }]) =>
    installed[path] ? installed[path].version === version : optional || !path,
  );
}

/**
 * Installs a folder's locked packages if they are missing or outdated, and returns its node_modules.
 * @param {string} folder Relative to the repository.
 */
export function install(folder) {
  // Test files run side by side, and `npm ci` starts by removing what another has installed.
  takeTurns(fromRoot(folder, ".installing"), () => {
    if (isInstalled(folder)) return;
    console.error(`Installing the packages of ${join(folder, "package.json")}`);
    npm("ci --include=dev --ignore-scripts --no-audit --no-fund --loglevel=error", fromRoot(folder));
  });
  return fromRoot(folder, "node_modules");
}

/**
 * A `require` for the packages of one of the folders in tools/, installed first if need be.
 * @param {string} name
 */
export function requireTool(name) {
  return createRequire(join(install(`tools/${name}`), "index.js"));
}
