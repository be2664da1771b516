// Runs a script on each engine. A script reports through the global `print`, in ASCII.

import { execFileSync } from "node:child_process";
import { chmodSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { install, requireTool } from "./install.js";
import { requireProgram } from "./system-package.js";
import { inTemporaryFolder } from "./temporary-folder.js";

/**
 * @param {string} command
 * @param {string[]} flags
 * @param {string} script
 */
function runFile(command, flags, script) {
  return inTemporaryFolder((folder) => {
    writeFileSync(join(folder, "script.js"), script);
    const args = [...flags, join(folder, "script.js")];
    return execFileSync(command, args, { encoding: "utf8", maxBuffer: 2 ** 28 })
      .trimEnd()
      .split(/\r?\n/);
  });
}

/** @param {string} script */
export async function runNode(script) {
  return runFile(process.execPath, [], `var print = console.log;\n${script}`);
}

/** @param {string} script */
export async function runHermes(script) {
  const platform = process.platform === "win32" ? "win64" : process.platform === "darwin" ? "osx" : "linux64";
  const name = process.platform === "win32" ? "hermes.exe" : "hermes";
  const binary = join(install("tools/engines"), "hermes-engine-cli", `${platform}-bin`, name);
  chmodSync(binary, 0o755);
  return runFile(binary, ["-O", "-w"], script);
}

/** @param {string} script */
export async function runDuktape(script) {
  return runFile(requireProgram("duk", ["duktape"]), [], script);
}

/** Runs a script in a new QuickJS context, and also says how long that took. */
export async function timeQuickJs(/** @type {string} */ script) {
  const context = (await requireTool("engines")("quickjs-emscripten").getQuickJS()).newContext();
  /** @type {string[]} */
  const lines = [];
  const print = context.newFunction("print", (/** @type {unknown} */ text) => {
    lines.push(context.getString(text));
  });
  context.setProp(context.global, "print", print);
  print.dispose();
  try {
    const start = performance.now();
    context.unwrapResult(context.evalCode(script)).dispose();
    return { lines, milliseconds: performance.now() - start };
  } finally {
    context.dispose();
  }
}

/** @param {string} script */
export async function runQuickJs(script) {
  return (await timeQuickJs(script)).lines;
}
