// The options of `RelativeFormatter` by name, for the cache of `formatRelative` and for the light entry's errors.
// A test fails where a list lacks an option that `RelativeFormatter` reads.

import type { CountingOptions, RelativeOptions } from "./options.js";

export const COUNTING_OPTIONS: readonly (keyof CountingOptions)[] = [
  "style",
  "maxUnits",
  "numeric",
  "roundingMode",
  "frame",
  "units",
];

/** Those that a step cannot have. */
export const FORMATTER_OPTIONS: readonly (keyof RelativeOptions)[] = [
  "tense",
  "nowBelow",
  "capitalize",
  "placeholder",
  "firstDayOfWeek",
  "epochUnit",
  "numberingSystem",
  "timeZone",
  "steps",
];
