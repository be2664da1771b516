import type { RelativeOptions } from "./options.js";

/**
 * Every option of `RelativeFormatter`, for the cache of `formatRelative` and for the light entry's errors.
 * A test fails where this or the cache's comparison lacks one that `RelativeFormatter` reads.
 */
export const RELATIVE_OPTIONS: readonly (keyof RelativeOptions)[] = [
  "style",
  "units",
  "numeric",
  "tense",
  "nowBelow",
  "placeholder",
  "maxUnits",
  "roundingMode",
  "frame",
  "steps",
  "capitalize",
  "firstDayOfWeek",
  "timeZone",
  "epochUnit",
  "numberingSystem",
];
