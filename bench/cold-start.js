import { createContext, runInContext } from "node:vm";
import { lowerToEs5 } from "../scripts/build/es5.js";
import { repeatOnHermes, timeQuickJs, toHermesBytecode } from "../scripts/engines.js";

const ROUNDS = 31;

/** Hermes has no fine clock, so one process starts this many runtimes and is timed from outside. */
const HERMES_STARTS = 50;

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

/** @param {Uint8Array} bytecode */
async function timeHermes(bytecode) {
  const start = performance.now();
  const lines = await repeatOnHermes(bytecode, HERMES_STARTS);
  return { lines, milliseconds: (performance.now() - start) / HERMES_STARTS };
}

/** By engine: makes the function that times one start of a script. */
const TIMERS = {
  Node: async (/** @type {string} */ script) => async () => timeNode(script),
  QuickJS: async (/** @type {string} */ script) => () => timeQuickJs(script),
  // React Native ships bytecode, and compiles no source on the device.
  async Hermes(/** @type {string} */ script) {
    const bytecode = await toHermesBytecode(`delete this.Intl; ${lowerToEs5(script)}`);
    return () => timeHermes(bytecode);
  },
};

const EMPTY_APP = { name: "An empty app", prints: "1", script: 'print("1");' };

/**
 * For each app: the fewest milliseconds to load it and get its first result, above those of an empty app.
 * @param {keyof typeof TIMERS} engine
 * @param {{ name: string, prints: string | undefined, script: string }[]} apps
 */
export async function measureColdStart(engine, apps) {
  const rows = [];
  for (const { name, prints, script } of [EMPTY_APP, ...apps])
    rows.push({ name, prints, time: prints && (await TIMERS[engine](script)), fastest: Infinity });
  for (let round = 0; round < ROUNDS; round++) {
    for (const row of rows) {
      if (!row.time) continue;
      const { lines, milliseconds } = await row.time();
      if (lines[0] !== row.prints) throw new Error(`${row.name} on ${engine} printed ${lines[0]}`);
      row.fastest = Math.min(row.fastest, milliseconds);
    }
  }
  const empty = rows.shift()?.fastest ?? 0;
  // The smallest apps are within the noise of an empty one.
  return rows.map(({ time, fastest }) => (time ? Math.max(fastest - empty, 0) : undefined));
}
