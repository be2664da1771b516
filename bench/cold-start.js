import { createContext, runInContext } from "node:vm";
import { lowerToEs5 } from "../scripts/build/es5.ts";
import { runHermes, timeQuickJs } from "../scripts/engines.js";

const ROUNDS = 31;

/** Hermes's clock counts whole milliseconds, so it loads a script again and again for this long. */
const HERMES_MILLISECONDS = 20;

let realms = 0;

function timeNode(script) {
  const lines = [];
  const realm = createContext({ print: (text) => lines.push(text) });
  runInContext("delete this.Intl", realm);
  // A script that V8 has seen would come from its cache of compiled code.
  const unseen = `${script}//${realms++}`;
  const start = performance.now();
  runInContext(unseen, realm);
  return { lines, milliseconds: performance.now() - start };
}

async function timeHermes(script) {
  const lines = await runHermes(`var start = Date.now(), loads = 0;
    do { delete this.Intl; (0, eval)(${JSON.stringify(script)}); loads++; } while (Date.now() - start < ${HERMES_MILLISECONDS});
    print((Date.now() - start) / loads);`);
  return { lines, milliseconds: Number(lines.pop()) };
}

const TIMERS = { Node: timeNode, QuickJS: timeQuickJs, Hermes: timeHermes };

/** By name: the median milliseconds to compile a script from its source and get its first result. */
export async function measureColdStart(engine, scripts) {
  const rows = Object.entries(scripts).map(([name, script]) => ({
    name,
    script: engine === "Hermes" ? lowerToEs5(script) : script,
    times: [],
  }));
  for (let round = 0; round < ROUNDS; round++) {
    for (const { name, script, times } of rows) {
      const { lines, milliseconds } = await TIMERS[engine](script);
      if (!/^1 \D+ 2 \D+$/.test(lines[0])) throw new Error(`${name} on ${engine} printed ${lines[0]}`);
      times.push(milliseconds);
    }
  }
  return Object.fromEntries(rows.map(({ name, times }) => [name, times.sort((a, b) => a - b)[ROUNDS >> 1]]));
}
