// The heap that each way of embedding the library needs on small engines, over many calls.

import { spawnSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { command, compileWithTable } from "../scripts/command.js";
import { blocksOnEspruino, DEVICE_ENGINES, peakOnJerryScript, runOnDevice } from "../scripts/engines.js";
import { TWENTY } from "../scripts/metro-size.js";
import { findProgram, requireProgram } from "../scripts/system-package.js";
import { inTemporaryFolder } from "../scripts/temporary-folder.js";
import { WATCH_FORMATS } from "../scripts/watch-formats.js";

/** Amounts of up to a year, so that any cache fills. */
const CALLS = 20_000;

async function scripts() {
  const { code, json } = await compileWithTable("ru", "humanize");
  // One text of two-letter tags takes less of the heap than an array.
  const inTurn = `"${TWENTY.join("")}".substring(amount % 20 * 2, amount % 20 * 2 + 2)`;
  const fromBundle = "CldrDuration.humanize(amount, CldrDuration.locales.ru)";
  const watch = await inTemporaryFolder((folder) => {
    writeFileSync(join(folder, "formats.json"), JSON.stringify(WATCH_FORMATS));
    return command("compile --languages en,de --formats formats.json --charset latin1", folder);
  });
  return [
    ["`compile --locale en --max-units 2`", command("compile --locale en --max-units 2"), "humanize(amount)"],
    ["`compile --locale ru`", command("compile --locale ru"), "humanize(amount)"],
    ["The three formats above, as a script", watch, 'lap(amount); left(amount, "de"); ago(amount)'],
    [
      "`compile`, one table from JSON",
      `${code}var table = JSON.parse(${JSON.stringify(json)});`,
      "humanize(amount, table)",
    ],
    [
      "`compile --languages`, twenty",
      command(`compile --languages ${TWENTY}`),
      `humanize(amount, ${inTurn})`,
    ],
    [
      "The same with `--relative`",
      command(`compile --languages ${TWENTY} --relative`),
      `formatRelative(-amount, ${inTurn})`,
    ],
    ["`bundle --features mini`", command("bundle --locale ru --features mini"), fromBundle],
    ["`bundle --features humanize`", command("bundle --locale ru --features humanize"), fromBundle],
  ];
}

/**
 * The least memory that MicroQuickJS runs a script in, to 2 KB.
 * @param {string} script
 */
async function leastOnMicroQuickJs(script) {
  for (let kilobytes = 8; kilobytes < 1024; kilobytes += 2) {
    const flags = ["--memory-limit", `${kilobytes}k`];
    const lines = await runOnDevice(DEVICE_ENGINES.MicroQuickJS, `${script}print("done");`, flags);
    if (lines.join() === "done") return kilobytes * 1024;
  }
  return undefined;
}

/**
 * The most that the process has allocated at once, as glibc's libmemusage reports it; NaN without glibc.
 * @param {string} script
 */
function peakOnDuktape(script) {
  const env = { ...process.env, LD_PRELOAD: "libmemusage.so" };
  const { stderr } = spawnSync(requireProgram("duk", ["duktape"]), ["--run-stdin"], { input: script, env });
  return Number(/heap peak: (\d+)/.exec(String(stderr))?.[1]);
}

/** An engine that is not on the PATH, or whose heap is too small, has no figure. */
export async function measureHeaps() {
  const rows = [];
  for (const [name = "", code = "", call = ""] of await scripts()) {
    const script = `${code}
      for (var call = 0; call < ${CALLS}; call++) { var amount = call * 1571339; ${call}; }`;
    const heaps = [
      findProgram(DEVICE_ENGINES.MicroQuickJS) ? await leastOnMicroQuickJs(script) : undefined,
      await peakOnJerryScript(script).catch(() => undefined),
      peakOnDuktape(script) - peakOnDuktape(";"),
    ];
    const runsOnEspruino = findProgram(DEVICE_ENGINES.Espruino) && !name.includes("bundle");
    rows.push({
      name,
      bytes: code.length,
      heaps,
      blocks: runsOnEspruino ? await blocksOnEspruino(code, call) : undefined,
    });
  }
  return rows;
}
