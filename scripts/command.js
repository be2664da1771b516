import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { fromRoot } from "./paths.js";
import { inTemporaryFolder } from "./temporary-folder.js";

/**
 * What the built `cldr-duration` command writes.
 * @param {string} args
 * @param {string} [cwd]
 */
export const command = (args, cwd) =>
  execFileSync(process.execPath, [fromRoot("dist/src/cli/main.js"), ...args.split(" ")], {
    encoding: "utf8",
    cwd,
  });

/**
 * A function that takes tables, and one language's.
 * @param {string} tag
 * @param {string} name
 */
export const compileWithTable = (tag, name) =>
  inTemporaryFolder((folder) => ({
    code: command(`compile --languages ${tag} --tables . --name ${name}`, folder),
    json: readFileSync(join(folder, `${tag}.json`), "utf8"),
  }));
