import type { Duration } from "../fields/duration.js";
import type { FieldChoice } from "../print/layout.js";
import { only, smallestOf, union } from "../units/unit-set.js";
import { clockUnitsFor } from "./clock.js";
import type { DurationSettings } from "./settings.js";

/** Chooses a rounded duration's sign, its clock and the fields to show. */
export const chooseFields = (duration: Duration, settings: DurationSettings): FieldChoice => {
  const { given, nonZero } = duration;
  if (duration.negative && settings.negative === "throw") {
    throw new RangeError('The option negative must be "minus" to print a negative duration');
  }
  const clockUnits = clockUnitsFor(given, settings);
  const wanted = union(settings.zeros === "omit" ? nonZero : given, clockUnits);
  return {
    // With nothing else to print, the smallest field stays.
    shown: wanted || only(smallestOf(given)),
    clockUnits,
    padsClock: settings.paddedClocks.indexOf(clockUnits) >= 0,
    sign: duration.negative && nonZero ? "minusSign" : undefined,
  };
};
