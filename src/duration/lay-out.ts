import { smallestOf } from "../locale/units.js";
import { clockOf } from "./clock.js";
import type { Duration } from "./duration.js";
import { arrange, type Layout } from "./layout.js";
import type { Settings } from "./settings.js";

/** Chooses a rounded duration's sign, its clock and the fields to show. */
export const layOut = ({ negative, given, nonZero }: Duration, settings: Settings): Layout => {
  if (negative && settings.negative === "throw") {
    throw new RangeError('The option negative must be "minus" to print a negative duration');
  }
  const clock = clockOf(given, settings);
  return arrange(
    settings,
    // With nothing else to print, the smallest field stays.
    (settings.zeros === "show" ? given : nonZero) | clock || 1 << smallestOf(given),
    clock,
    settings.padded.indexOf(clock) >= 0,
    settings.signs[nonZero ? (negative ? "negative" : "positive") : "zero"],
  );
};
