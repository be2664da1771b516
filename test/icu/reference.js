// For the scripts that run on Node 26.

import { CLDR_TAGS } from "../support/cldr.js";
import { CORRECTED } from "./corrected.js";
import { DIFFERENCES } from "./differences.js";
import { SUITES } from "./suites/index.js";

if (!process.versions.icu?.startsWith("78.") || !Intl.DurationFormat) {
  throw new Error("This needs the pinned Node 26: run it through its npm script");
}

export const ICU_TAGS = CLDR_TAGS.filter(
  (tag) => new Intl.DurationFormat(tag).resolvedOptions().locale === tag,
);

/**
 * The answer that a probe should get: ICU's, or under a known difference the corrected one, with
 * that difference's name. Our own answer has no part in it.
 */
export function expectedAnswer(suite, tag, probe) {
  const answer = SUITES[suite].reference(tag, probe);
  const difference = Object.keys(DIFFERENCES).find((name) =>
    DIFFERENCES[name]({ suite, tag, probe, answer }),
  );
  return { difference, expected: difference ? CORRECTED[suite](tag, probe) : answer };
}
