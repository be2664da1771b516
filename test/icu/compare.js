// The wide comparison with live ICU: `npm run test:icu [suite…]`. Set SEED to try other inputs.

import { isDeepStrictEqual } from "node:util";
import { loadLocale } from "cldr-duration/locales";
import { createRandom } from "../support/random.js";
import { DIFFERENCES } from "./differences.js";
import { expectedAnswer, ICU_TAGS } from "./reference.js";
import { SUITES } from "./suites/index.js";

const PROBES_PER_LOCALE = 150;
const names = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(SUITES);
const seen = new Set();
let passed = 0;
let failed = 0;

for (const name of names) {
  const suite = SUITES[name];
  const counts = { equal: 0 };
  for (const tag of suite.tags ?? ICU_TAGS) {
    const locale = await loadLocale(tag);
    const random = createRandom(`live ${process.env.SEED ?? ""} ${name} ${tag}`);
    for (const probe of suite.probes(tag, random, PROBES_PER_LOCALE)) {
      const { expected, difference } = expectedAnswer(name, tag, probe);
      const actual = suite.ours(locale, probe);
      const outcome = isDeepStrictEqual(actual, expected) ? (difference ?? "equal") : undefined;
      counts[outcome ?? "FAILED"] = (counts[outcome ?? "FAILED"] ?? 0) + 1;
      if (difference && !isDeepStrictEqual(expected, suite.reference(tag, probe))) seen.add(difference);
      if (outcome) passed++;
      if (!outcome && ++failed <= Number(process.env.SHOW ?? 20))
        console.log(JSON.stringify({ name, tag, probe, expected, actual }));
    }
  }
  console.log(`${name}: ${JSON.stringify(counts)}`);
}

// An excuse that no input needs any longer must go, here and in the docs. Only the usual run is
// known to reach the rare ones.
const unused =
  process.argv.length > 2 || process.env.SEED
    ? []
    : Object.keys(DIFFERENCES).filter((name) => !seen.has(name));
if (unused.length) console.log(`Listed, but never seen: ${unused.join(", ")}`);
console.log(`icu: ${passed} passed, ${failed + unused.length} failed`);
process.exitCode = failed || unused.length ? 1 : 0;
