import type { Terms } from "../amount/terms.js";
import { clockUnitsFor } from "../duration/clock.js";
import type { Duration } from "../fields/duration.js";
import { roundTerms, withClockFraction } from "../humanize/round-amount.js";
import { type HumanizerState, scaleWith } from "../humanize/state.js";
import { chainUnits } from "../units/scale.js";
import { DAYS, FIELDS, WEEKS } from "../units/unit.js";
import { largerThan, NO_UNITS, union } from "../units/unit-set.js";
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

/** Rounds the ends of a range. Where both are clocks, the first gets the second's fields: 0:05 to 5:00. */
export const roundEnds = (low: Terms, high: Terms, state: HumanizerState): Ends => {
  const { display } = state.settings;
  const ends = roundInSameUnits(low, high, state);
  if (!display.digital) return ends;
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
    : ends[0];
  return [withClockFraction(lowEnd, display), withClockFraction(highEnd, display)];
};
