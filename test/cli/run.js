import { spawnSync } from "node:child_process";
import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fromRoot } from "../../scripts/paths.js";
import { inTemporaryFolder } from "../../scripts/temporary-folder.js";

export const CLI = fromRoot("dist/src/cli/main.js");

/** The environment without its language. */
export const ENV = { ...process.env, LC_ALL: "", LC_MESSAGES: "", LANG: "" };

/** Runs the built command. Arguments are split at spaces unless they come as an array. */
export function run(args, { input = "", env = {}, cwd } = {}) {
  const list = Array.isArray(args) ? args : args.split(" ").filter(Boolean);
  const { stdout, stderr, status } = spawnSync(process.execPath, [CLI, ...list], {
    input,
    cwd,
    env: { ...ENV, ...env },
    encoding: "utf8",
    maxBuffer: 2 ** 28,
  });
  return { stdout, stderr, status };
}

/** Runs it in a new folder with some files, and also gives those that it wrote to `out`. What is no text is written as JSON. */
export const runWithFiles = (args, files) =>
  inTemporaryFolder((cwd) => {
    for (const [name, content] of Object.entries(files))
      writeFileSync(
        join(cwd, name),
        typeof content === "string" || Buffer.isBuffer(content) ? content : JSON.stringify(content),
      );
    const result = run(args, { cwd });
    const out = join(cwd, "out");
    const names = existsSync(out) ? readdirSync(out) : undefined;
    return {
      ...result,
      out: names && Object.fromEntries(names.map((name) => [name, readFileSync(join(out, name), "utf8")])),
    };
  });
