// What each entry adds to the Hermes bytecode of an app that Metro builds.

import { ENTRIES } from "../scripts/build/layout.js";
import { toHermesBytecode } from "../scripts/engines.js";
import { bundleWithMetro } from "../scripts/metro.js";

/** @param {string} app */
async function bytecodeSize(app) {
  const { code } = await bundleWithMetro(app);
  return (await toHermesBytecode(code)).length;
}

/** Bytes above an empty app. The path of the main entry is empty. */
export async function measureBytecode() {
  const empty = await bytecodeSize("print(1);");
  const rows = [];
  for (const path of ["", ...ENTRIES, "durations/ru", "locale/ru"]) {
    const specifier = path ? `cldr-duration/${path}` : "cldr-duration";
    const bytes = await bytecodeSize(`print(require("${specifier}"));`);
    rows.push({ name: path || specifier, bytes: bytes - empty });
  }
  return rows.sort((a, b) => a.bytes - b.bytes);
}
