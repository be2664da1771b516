import { read } from "../docs/pages.js";
import { CALLS } from "./calls.js";

/** The entries that have code. A path with a star is data, and `intl/global` has only types. */
const entries = Object.entries(JSON.parse(read("package.json")).exports)
  .filter(([path, target]) => target.import && !path.includes("*"))
  .map(([path]) => path.slice("./".length));

/** Whether a value is a function, a class, or an object of functions such as `Precision`. */
const hasCode = (value) => [value, ...Object.values(value)].some((member) => typeof member === "function");

async function exportsOf(entry) {
  const from = entry ? `cldr-duration/${entry}` : "cldr-duration";
  return Object.entries(await import(from))
    .filter(([, value]) => hasCode(value))
    .map(([name, value]) => {
      const ownKey = `${entry}: ${name}`;
      return { from, name, value, key: ownKey in CALLS ? ownKey : name };
    });
}

/** Each export of each entry, with its key in `CALLS`. */
export const EXPORTS = (await Promise.all(entries.map(exportsOf))).flat();
