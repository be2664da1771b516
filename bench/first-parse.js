import { lowerToEs5 } from "../scripts/build/es5.js";
import { bundleApp, FEATURE_APPS } from "../scripts/bundle-size.js";
import { repeatOnHermes, toHermesBytecode } from "../scripts/engines.js";

/** The bytes that Hermes allocates from the start of an app, run as bytecode, to its first parse. */
export async function bytesToFirstParse() {
  const app = lowerToEs5(bundleApp(FEATURE_APPS.find(({ name }) => name === "DurationParser")?.app ?? ""));
  const allocated = "HermesInternal.getInstrumentedStats().js_totalAllocatedBytes";
  const bytecode = await toHermesBytecode(`var before = ${allocated}; ${app}; print(${allocated} - before);`);
  return Number((await repeatOnHermes(bytecode, 1)).pop());
}
