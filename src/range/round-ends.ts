import type { Terms } from "../amount/terms.js";
import { clockUnitsFor } from "../duration/clock.js";
import type { DurationSettings } from "../duration/settings.js";
import { type Duration, digitsOf, durationOf, type FieldValue } from "../fields/duration.js";
import { roundTerms, withClockFraction } from "../humanize/round-amount.js";
import { scaleWith } from "../humanize/splitter.js";
import type { HumanizerState } from "../humanize/state.js";
import { chainUnits } from "../units/scale.js";
import { type ByUnit, DAYS, FIELDS, WEEKS, zeroForEachUnit } from "../units/unit.js";
import { largerThan, NO_UNITS, only, smallestOf, union } from "../units/unit-set.js";
import { areInOrder } from "./order.js";

type Ends = readonly [low: Duration, high: Duration];

/**
 * Rounds both ends over the same units. If each preserved its own, 10 days to 1 week and 4 days would
 * print with one unit as "11 days – 1 week".
 */
const roundInSameUnits = (low: Terms, high: Terms, state: HumanizerState): Ends => {
  const { preserves, unitSettings } = state.settings;
  const lowEnd = roundTerms(low, state);
  const highEnd = roundTerms(high, state);
  const preserved = preserves ? largerThan(union(lowEnd.given, highEnd.given), DAYS) : NO_UNITS;
  if (!preserved) return [lowEnd, highEnd];

  // Made out of days, a month has its mean length. Printed in full, 45 days would end in stray hours and seconds.
  const staysAsGiven =
    largerThan(preserved, WEEKS) &&
    unitSettings.maxUnits >= FIELDS.length &&
    areInOrder(
      { values: lowEnd.values, measures: low.measures },
      { values: highEnd.values, measures: high.measures },
    );
  if (staysAsGiven) return [lowEnd, highEnd];
  const scale = scaleWith(state, preserved);
  return [roundTerms(low, state, scale), roundTerms(high, state, scale)];
};

/** A first end of zero takes the smallest unit that the other end prints, unless that is a clock or all zeros show: 0–5 minutes. */
const withZeroInUnitOf = (low: Duration, high: Duration, display: DurationSettings): Duration => {
  if (low.nonZero || !high.nonZero || display.zeros === "all" || clockUnitsFor(high.given, display))
    return low;
  const unit = smallestOf(display.zeros === "show" ? high.given : high.nonZero);
  const values: ByUnit<FieldValue> = zeroForEachUnit();
  // Only the last field has the precision's zeros, as in 0.0–1.5 hours.
  if (unit === smallestOf(high.given)) values[unit] = digitsOf(low.values, smallestOf(low.given));
  return durationOf(false, only(unit), values);
};

/** Rounds the ends of a range. Where both are clocks, the first gets the second's fields: 0:05 to 5:00. */
export const roundEnds = (low: Terms, high: Terms, state: HumanizerState): Ends => {
  const { display } = state.settings;
  const ends = roundInSameUnits(low, high, state);
  const highEnd = ends[1];
  const lowClock = clockUnitsFor(ends[0].given, display);
  const highClock = clockUnitsFor(highEnd.given, display);
  const clocksDiffer = lowClock && highClock && lowClock !== highClock;
  const lowEnd = clocksDiffer
    ? roundTerms(
        low,
        state,
        chainUnits(highEnd.given, () => highEnd.given),
      )
    : withZeroInUnitOf(ends[0], highEnd, display);
  return [withClockFraction(lowEnd, display), withClockFraction(highEnd, display)];
};
