import { execFileSync } from "node:child_process";
import { fromRoot } from "../scripts/paths.js";

/**
 * What the built `cldr-duration` command writes.
 * @param {string} args
 */
export const command = (args) =>
  execFileSync(process.execPath, [fromRoot("dist/src/cli/main.js"), ...args.split(" ")], {
    encoding: "utf8",
  });
