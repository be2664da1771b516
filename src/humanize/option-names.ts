// The options of `Humanizer` by name, for the one-call functions' cache and for the light entry's errors.
// A test fails where either list lacks an option that `Humanizer` reads.

import { isSameList } from "../cache/cached-formatter.js";
import type { HumanizerOptions } from "./settings.js";

export const HUMANIZER_OPTIONS: readonly (keyof HumanizerOptions)[] = [
  "units",
  "style",
  "maxUnits",
  "precision",
  "inputUnit",
  "roundingMode",
  "negative",
  "zeros",
  "list",
  "clock",
  "padClock",
  "numberingSystem",
  "signDisplay",
  "minIntegerDigits",
  "padFirstField",
  "lessThan",
  "placeholder",
  "hoursPerDay",
  "daysPerWeek",
  "daysPerMonth",
  "daysPerYear",
];

/** Those that differ most often come first, where a comparison ends soonest. */
export const areSameOptions = (given: HumanizerOptions, copy: HumanizerOptions): boolean =>
  given.style === copy.style &&
  given.maxUnits === copy.maxUnits &&
  // Most calls have no `units`, and are spared a call.
  (copy.units ? isSameList(given.units, copy.units) : given.units === copy.units) &&
  given.precision === copy.precision &&
  given.inputUnit === copy.inputUnit &&
  given.roundingMode === copy.roundingMode &&
  given.negative === copy.negative &&
  given.zeros === copy.zeros &&
  given.list === copy.list &&
  given.clock === copy.clock &&
  given.padClock === copy.padClock &&
  given.numberingSystem === copy.numberingSystem &&
  given.signDisplay === copy.signDisplay &&
  given.minIntegerDigits === copy.minIntegerDigits &&
  given.padFirstField === copy.padFirstField &&
  given.lessThan === copy.lessThan &&
  given.placeholder === copy.placeholder &&
  given.hoursPerDay === copy.hoursPerDay &&
  given.daysPerWeek === copy.daysPerWeek &&
  given.daysPerMonth === copy.daysPerMonth &&
  given.daysPerYear === copy.daysPerYear;
