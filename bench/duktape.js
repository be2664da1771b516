// What each way of embedding the library costs on Duktape.

import { spawnSync } from "node:child_process";
import { lowerToEs5 } from "../scripts/build/es5.js";
import { bundleApp } from "../scripts/bundle-size.js";
import { runDuktape } from "../scripts/engines.js";
import { requireProgram } from "../scripts/system-package.js";
import { command } from "./command.js";

const ROUNDS = 31;

/** @param {string} call */
const ownBundle = (call) => {
  const app = `import { humanize } from "cldr-duration"; import ru from "cldr-duration/locale/ru"; ${call}`;
  return bundleApp(lowerToEs5(bundleApp(app, { minify: false })), { bundle: false, target: "es5" });
};

const FROM_BUNDLE = "print(CldrDuration.humanize(3720000, CldrDuration.locales.ru));";

const SCRIPTS = {
  "`compile`": `${command("compile --locale ru")}print(humanize(3720000));`,
  "`bundle --features humanize`": command("bundle --locale ru --features humanize") + FROM_BUNDLE,
  "`bundle --features all`": command("bundle --locale ru --features all") + FROM_BUNDLE,
  "Your own bundler, `humanize`": ownBundle("print(humanize(3720000, ru));"),
};

/** @param {string} script */
async function loadTime(script) {
  const times = [];
  for (let round = 0; round < ROUNDS; round++) {
    const [text, time] = await runDuktape(`var source = ${JSON.stringify(script)}, start = performance.now();
      (0, eval)(source);
      print(performance.now() - start);`);
    if (text !== "1 час 2 минуты") throw new Error(`Duktape printed ${text}`);
    times.push(Number(time));
  }
  return Math.min(...times);
}

/**
 * The most that the process has allocated at once, as glibc's libmemusage reports it; NaN without glibc.
 * @param {string} script
 */
function peakHeap(script) {
  const env = { ...process.env, LD_PRELOAD: "libmemusage.so" };
  const { stderr } = spawnSync(requireProgram("duk", ["duktape"]), ["--run-stdin"], { input: script, env });
  return Number(/heap peak: (\d+)/.exec(String(stderr))?.[1]);
}

export async function measureDuktape() {
  const empty = peakHeap(";");
  const rows = [];
  for (const [name, script] of Object.entries(SCRIPTS)) {
    rows.push({
      name,
      bytes: script.length,
      milliseconds: await loadTime(script),
      heap: peakHeap(script) - empty,
    });
  }
  return rows;
}
