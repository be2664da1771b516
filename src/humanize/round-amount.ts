import { readTerms } from "../amount/amount.js";
import { WRITTEN_IN_DOUBLE } from "../amount/double-error.js";
import { sumExact } from "../amount/sum-exact.js";
import { sumWhole } from "../amount/sum-whole.js";
import type { Terms } from "../amount/terms.js";
import { toTicks } from "../amount/ticks.js";
import { FIFTEEN_DIGITS } from "../check/limits.js";
import { type ClockSettings, clockUnitsFor } from "../duration/clock.js";
import { type Duration, withSmallerFields } from "../fields/duration.js";
import type { Scale } from "../units/scale.js";
import { DAYS, MONTHS, SECONDS, WEEKS, YEARS } from "../units/unit.js";
import { mergeInto, smallerThan, smallestOf } from "../units/unit-set.js";
import { preservedExact, preservedWhole } from "./preserved.js";
import { roundExact } from "./round-exact.js";
import { roundWhole } from "./round-whole.js";
import { type Splitter, scaleFor } from "./splitter.js";

/**
 * Splits terms over units and rounds them, in whole numbers where they allow it.
 * @param scale The units to use, in place of those that the options and the terms themselves give.
 */
export const roundTerms = (terms: Terms, splitter: Splitter, scale?: Scale): Duration => {
  const settings = splitter.settings;
  const values = terms.values;
  const inTicks = terms.measures.inTicks;
  const mayPreserve = !scale && settings.preserves && (values[YEARS] || values[MONTHS] || values[WEEKS]);
  for (let index = 0, lengths = inTicks[0]; lengths; lengths = inTicks[++index]) {
    const ticks = sumWhole(values, lengths);
    if (ticks === undefined) continue;
    const preserved = mayPreserve ? preservedWhole(values, lengths) : undefined;
    const rounded = roundWhole(ticks, lengths, scale || scaleFor(splitter, preserved), preserved, settings);
    if (rounded) return rounded;
  }
  const sum = sumExact(terms);
  const preserved = mayPreserve ? preservedExact(sum) : undefined;
  return roundExact(sum, scale || scaleFor(splitter, preserved), preserved, settings);
};

/** Makes any fields below a second the fraction of a clock's seconds. */
export const withClockFraction = (duration: Duration, clock: ClockSettings): Duration => {
  const { negative, given, nonZero } = duration;
  if (!smallerThan(given, SECONDS) || !clockUnitsFor(given, clock)) return duration;
  const values = duration.values.slice();
  values[SECONDS] = withSmallerFields(values, SECONDS, smallestOf(given));
  return { negative, given: mergeInto(given, SECONDS), nonZero: mergeInto(nonZero, SECONDS), values };
};

/** Takes an amount through every stage before printing. */
export const roundAmount = (amount: unknown, splitter: Splitter): Duration => {
  const settings = splitter.settings;
  const inputUnit = settings.amount.inputUnit;
  const lengths = settings.amount.measures.inTicks[0];
  let rounded: Duration | undefined;
  // A plain number of days or less preserves no unit, and is spared the making of terms.
  if (typeof amount === "number" && inputUnit >= DAYS && lengths) {
    const ticks = toTicks(amount, lengths[inputUnit], lengths, WRITTEN_IN_DOUBLE);
    if (ticks !== undefined && ticks < FIFTEEN_DIGITS && ticks > -FIFTEEN_DIGITS)
      rounded = roundWhole(ticks, lengths, settings.scale, undefined, settings);
  }
  rounded ||= roundTerms(readTerms(amount, settings.amount), splitter);
  return settings.unitSettings.digital ? withClockFraction(rounded, settings.unitSettings) : rounded;
};
