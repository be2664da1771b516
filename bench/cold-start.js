import { createContext, runInContext } from "node:vm";
import { lowerToEs5 } from "../scripts/build/es5.js";
import { runHermes, timeQuickJs, toHermesBytecode } from "../scripts/engines.js";

const ROUNDS = 31;

/** Hermes's clock counts whole milliseconds, so it loads a script again and again for this long. */
const HERMES_MILLISECONDS = 20;

let realms = 0;

/** @param {string} script */
function timeNode(script) {
  /** @type {string[]} */
  const lines = [];
  const realm = createContext({ print: (/** @type {string} */ text) => lines.push(text) });
  runInContext("delete this.Intl", realm);
  // A script that V8 has seen would come from its cache of compiled code.
  const unseen = `${script}//${realms++}`;
  const start = performance.now();
  runInContext(unseen, realm);
  return { lines, milliseconds: performance.now() - start };
}

/** @param {string} script */
const bytecodeOf = async (script) =>
  `new Uint8Array([${(await toHermesBytecode(lowerToEs5(script))).join()}]).buffer`;

/** @param {string} bytecode An expression for it. React Native ships bytecode, and never compiles source on the device. */
async function timeHermes(bytecode) {
  const lines = await runHermes(`var bytecode = ${bytecode}, start = Date.now(), loads = 0;
    do { delete this.Intl; loadSegment(bytecode); loads++; } while (Date.now() - start < ${HERMES_MILLISECONDS});
    print((Date.now() - start) / loads);`);
  return { lines, milliseconds: Number(lines.pop()) };
}

const TIMERS = { Node: timeNode, QuickJS: timeQuickJs, Hermes: timeHermes };

/**
 * For each app: the fewest milliseconds to load it and get its first result.
 * @param {keyof typeof TIMERS} engine
 * @param {{ name: string, prints: string | undefined, script: string }[]} apps
 */
export async function measureColdStart(engine, apps) {
  const rows = [];
  for (const app of apps) {
    const script = engine === "Hermes" && app.prints ? await bytecodeOf(app.script) : app.script;
    rows.push({ ...app, script, times: /** @type {number[]} */ ([]) });
  }
  for (let round = 0; round < ROUNDS; round++) {
    for (const { name, prints, script, times } of rows) {
      if (!prints) continue;
      const { lines, milliseconds } = await TIMERS[engine](script);
      if (lines[0] !== prints) throw new Error(`${name} on ${engine} printed ${lines[0]}`);
      times.push(milliseconds);
    }
  }
  return rows.map(({ times }) => (times.length ? Math.min(...times) : undefined));
}
