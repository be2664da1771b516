// Runs the code that the playground shows, as someone who has copied it would.

import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { bundleApp } from "../../scripts/bundle-size.js";
import { inTemporaryFolder } from "../../scripts/temporary-folder.js";
import { CLI, ENV } from "../cli/run.js";

/** Each line that a program prints without Intl, beside the one that the comments of `code` state. */
function printedBy(program, code, type) {
  const output = execFileSync(process.execPath, [`--input-type=${type}`], {
    input: `delete globalThis.Intl;\n${program}`,
    // No user of these tests is in this zone, so code that depends on the host's would fail.
    env: { ...ENV, TZ: "Pacific/Kiritimati" },
    encoding: "utf8",
  });
  const stated = [...code.matchAll(/\/\/ (".*")$/gm)].map(([, text]) => JSON.parse(text));
  return output
    .split("\n")
    .slice(0, -1)
    .map((actual, index) => ({ actual, expected: stated[index] }));
}

export const runCopied = (code) =>
  printedBy(bundleApp(code, { format: "esm", minify: false }), code, "module");

/** What running gives if the code prints these texts and says so. */
export const printing = (...texts) => texts.map((text) => ({ actual: text, expected: text }));

/** Runs the page's command in a shell, with the built command in place of npx's, and gives the file that it writes. */
export async function writtenBy(page, moreFlags = "") {
  const command = (await page.textContent("#command")).replace(" > ", ` ${moreFlags} > `);
  const npx = 'npx() { shift; "$NODE" "$CLI" "$@"; }';
  return inTemporaryFolder((cwd) => {
    execFileSync("bash", ["-c", `${npx}\n${command}`], { cwd, env: { ...ENV, NODE: process.execPath, CLI } });
    return readFileSync(join(cwd, command.split(" > ").at(-1)), "utf8");
  });
}

/** Runs the page's command, and then its calls after the script. */
export async function runOnDevice(page) {
  const calls = await page.textContent("#calls");
  return printedBy(`${await writtenBy(page)}\n${calls}`, calls, "commonjs");
}
