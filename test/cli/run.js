import { spawnSync } from "node:child_process";
import { fromRoot } from "../../scripts/paths.js";

export const CLI = fromRoot("dist/src/cli/main.js");

/** The environment without its language. */
export const ENV = { ...process.env, LC_ALL: "", LC_MESSAGES: "", LANG: "" };

/** Runs the built command. Arguments are split at spaces unless they come as an array. */
export function run(args, { input = "", env = {} } = {}) {
  const list = Array.isArray(args) ? args : args.split(" ").filter(Boolean);
  const { stdout, stderr, status } = spawnSync(process.execPath, [CLI, ...list], {
    input,
    env: { ...ENV, ...env },
    encoding: "utf8",
    maxBuffer: 2 ** 28,
  });
  return { stdout, stderr, status };
}
