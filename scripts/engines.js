// Runs a script on each engine. A script reports through the global `print`, in ASCII.

import { execFileSync, spawnSync } from "node:child_process";
import { chmodSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { install, requireTool } from "./install.js";
import { requireProgram } from "./system-package.js";
import { inTemporaryFolder } from "./temporary-folder.js";

/** A script that hangs must not hang its test. */
const LIMITS = { maxBuffer: 2 ** 28, timeout: 300_000 };

/** @param {string} output */
const linesOf = (output) => output.trimEnd().split(/\r?\n/);

/**
 * @param {string} command
 * @param {string[]} flags
 * @param {string | Uint8Array} script
 */
function runFile(command, flags, script) {
  return inTemporaryFolder((folder) => {
    writeFileSync(join(folder, "script.js"), script);
    const args = [...flags, join(folder, "script.js")];
    return linesOf(execFileSync(command, args, { encoding: "utf8", ...LIMITS }));
  });
}

/** @param {string} script */
export async function runNode(script) {
  return runFile(process.execPath, [], `var print = console.log;\n${script}`);
}

/** @param {"hermes" | "hermesc"} name */
function hermesProgram(name) {
  const platform = process.platform === "win32" ? "win64" : process.platform === "darwin" ? "osx" : "linux64";
  const file = process.platform === "win32" ? `${name}.exe` : name;
  const binary = join(install("tools/engines"), "hermes-engine-cli", `${platform}-bin`, file);
  chmodSync(binary, 0o755);
  return binary;
}

/** @param {string} script */
export async function runHermes(script) {
  return runFile(hermesProgram("hermes"), ["-O", "-w"], script);
}

/**
 * A script as Hermes bytecode, compiled as for a release of React Native.
 * @param {string} script
 */
export function toHermesBytecode(script) {
  return inTemporaryFolder((folder) => {
    const output = join(folder, "script.hbc");
    execFileSync(hermesProgram("hermesc"), ["-O", "-w", "-emit-binary", "-out", output, "-"], {
      input: script,
    });
    return readFileSync(output);
  });
}

/**
 * Runs bytecode several times, each in a new runtime.
 * @param {Uint8Array} bytecode
 * @param {number} times
 */
export async function repeatOnHermes(bytecode, times) {
  return runFile(hermesProgram("hermes"), ["-b", `-Xrepeat=${times}`], bytecode);
}

/** @param {string} script */
export async function runDuktape(script) {
  return runFile(requireProgram("duk", ["duktape"]), [], script);
}

/** @param {string} script */
export async function runMuJs(script) {
  return runFile(requireProgram("mujs", ["mujs"]), [], script);
}

/** @param {string} script */
export async function runNjs(script) {
  // Its `console.log` cuts off a long line.
  const print = 'function print(text) { require("fs").writeSync(1, text + "\\n"); }';
  return runFile(requireProgram("njs", ["njs"]), [], `${print}\n${script}`);
}

const QML_PACKAGES = [
  "qml-qt6",
  "qml6-module-qtqml",
  "qml6-module-qtqml-workerscript",
  "qml6-module-qtqml-models",
];

/**
 * Imports a library as QML does, and runs a script that sees the names that it declares.
 * @param {string} library
 * @param {string[]} names
 * @param {string} script
 */
export function runQml(library, names, script) {
  const binary = requireProgram("qml", QML_PACKAGES, ["/usr/lib/qt6/bin"]);
  const files = {
    "library.js": library,
    "script.js": `function run(print, ${names}) {\n${script}\n}`,
    "main.qml": `import QtQml
      import "library.js" as Library
      import "script.js" as Script
      QtObject {
        Component.onCompleted: {
          try {
            Script.run(text => console.log(text), ${names.map((name) => `Library.${name}`)});
          } finally {
            Qt.quit();
          }
        }
      }`,
  };
  return inTemporaryFolder((folder) => {
    for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, name), text);
    const env = {
      ...process.env,
      QT_MESSAGE_PATTERN: "%{message}",
      QT_FORCE_STDERR_LOGGING: "1",
      LC_ALL: "C.UTF-8",
    };
    const options = { cwd: folder, env, ...LIMITS };
    return linesOf(String(spawnSync(binary, ["--apptype", "core", "main.qml"], options).stderr));
  });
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

/** Engines of watches and small boards, by the name of their program. No package has them. */
export const DEVICE_ENGINES = {
  MicroQuickJS: "mqjs",
  Espruino: "espruino",
  "Espruino without Unicode": "espruino-no-unicode",
  JerryScript: "jerry",
};

/**
 * Runs a script on one of those. They print UTF-8.
 * @param {string} program
 * @param {string} script
 * @param {string[]} [flags]
 */
export function runOnDevice(program, script, flags = []) {
  return inTemporaryFolder((folder) => {
    writeFileSync(join(folder, "script.js"), script);
    // Espruino keeps its flash in the current folder, and prints a banner and a prompt around the script's own lines.
    const { stdout, stderr } = spawnSync(program, [...flags, "script.js"], {
      cwd: folder,
      encoding: "utf8",
      ...LIMITS,
    });
    return linesOf(`${stdout}${stderr}`.replace(/^[\s\S]*espruino.com\/Donate\s*\n|\n>\s*$/g, ""));
  });
}

/**
 * The most bytes that JerryScript's heap holds while it runs a script. It must be built with `--mem-stats=on`.
 * @param {string} script
 */
export async function peakOnJerryScript(script) {
  const output = (await runOnDevice(DEVICE_ENGINES.JerryScript, script, ["--mem-stats"])).join("\n");
  const peak = /Peak allocated = (\d+)/.exec(output)?.[1];
  if (!peak || /Error/.test(output)) throw new Error(`JerryScript gave no peak: ${output.slice(0, 200)}`);
  return Number(peak);
}

/**
 * The variable blocks that Espruino holds once it has loaded some code and made 400 calls, above an empty function.
 * @param {string} code
 * @param {string} call It may read `amount`.
 */
export async function blocksOnEspruino(code, call) {
  const usage = async (/** @type {string} */ source, /** @type {string} */ statement) => {
    const script = `var exports = {}; eval(${JSON.stringify(source)});
      for (var amount = 0; amount < 400 * 1571339; amount += 1571339) { ${statement}; }
      print(process.memory().usage);`;
    return Number((await runOnDevice(DEVICE_ENGINES.Espruino, script)).join());
  };
  return (await usage(code, call)) - (await usage("var empty = function () {};", "empty(amount)"));
}
