// For the scripts that run on Node 26.

import { CLDR_TAGS } from "../support/cldr.js";
import { DIFFERENCES } from "./differences.js";

if (!process.versions.icu?.startsWith("78.") || !Intl.DurationFormat) {
  throw new Error("This needs the pinned Node 26: run it through its npm script");
}

export const ICU_TAGS = CLDR_TAGS.filter(
  (tag) => new Intl.DurationFormat(tag).resolvedOptions().locale === tag,
);

/** The name of the known difference that a probe falls under, judged without our own answer. */
export function knownDifference(suite, tag, probe, answer) {
  return Object.keys(DIFFERENCES).find((name) => DIFFERENCES[name]({ suite, tag, probe, answer }));
}
