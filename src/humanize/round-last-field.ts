// The end of round-whole.ts. It takes many arguments and returns a number, since on interpreters
// making an object for either would cost a tenth of a whole call.

import type { TickLengths } from "../amount/measures.js";
import { isWhole, TWO_TO_THE_53 } from "../check/limits.js";
import { roundsAway } from "../decimal/rounding-mode.js";
import type { FieldValue } from "../fields/duration.js";
import type { Scale } from "../units/scale.js";
import { type ByUnit, UNITS } from "../units/unit.js";
import { ENDLESS_PLACES, type RoundingSettings } from "./rounding.js";

/** Stands for a value that has reached the next whole one of a larger unit. */
export const CARRIES = Infinity;

/** Below this, a double holds ten times a number with any quarters, and a decimal's every digit. */
const MAX_EXACT = 4e14;

/** As `integerDigitsOf`, for time ÷ length. */
export const integerDigitsOfQuotient = (time: number, length: number): number =>
  time && time < length
    ? integerDigitsOfQuotient(time * 10, length) - 1
    : `${Math.floor(time / length)}`.length;

/** Whether time ÷ length has digits without end. Only the divisor's twos and fives let a decimal end. */
const isEndless = (time: number, length: number): boolean => {
  if (length % 2 === 0) return isEndless(time, length / 2);
  return length % 5 === 0 ? isEndless(time, length / 5) : time % length !== 0;
};

/** The steps in those fields whose unit holds a whole number of them. A step is `step ÷ factor` ticks. */
const stepsInFields = (
  values: Readonly<ByUnit<FieldValue>>,
  lengths: TickLengths,
  step: number,
  factor: number,
) =>
  UNITS.reduce<number>((sum, unit) => {
    const length = lengths[unit] * factor;
    if (!values[unit]) return sum;
    if (+values[unit] * length >= TWO_TO_THE_53) return NaN;
    return length % step ? sum : sum + (+values[unit] * length) / step;
  }, 0);

/**
 * The rounded value of the last field, or CARRIES, or NaN where doubles might not be exact.
 * @param time The ticks that the `leading` fields have left for it.
 * @param toCarry The ticks that are missing to the next whole one of a larger unit.
 */
export const roundLastField = (
  time: number,
  toCarry: number,
  negative: boolean,
  first: Scale,
  leading: Readonly<ByUnit<FieldValue>>,
  lengths: TickLengths,
  settings: RoundingSettings,
): number => {
  const precision = settings.precision;
  const length = lengths[first.last];
  let places = precision.placesAt(precision.bySignificance ? integerDigitsOfQuotient(time, length) : 0);
  const increment = places < 0 ? precision.increment * 10 ** -places : precision.increment;
  const step = length * increment;
  if (length < 1 || step >= MAX_EXACT) return NaN;
  let count = Math.floor(time / step);
  let excess = time - count * step;

  // Long division gives each place. From here on, every distance is in ticks × factor.
  let factor = 1;
  if (places > 0) {
    // A time between two ticks is known only well enough for steps of whole ticks.
    if (!isWhole(time) && step % 10 ** places !== 0) return NaN;
    if (places === Infinity && isEndless(time, length)) places = ENDLESS_PLACES;
    for (; places > 0 && excess; places--) {
      factor *= 10;
      count = count * 10 + Math.floor((excess * 10) / step);
      excess = (excess * 10) % step;
      if (factor + count * increment > MAX_EXACT) return NaN;
    }
  }

  const below = (count * increment) / factor;
  if (!excess) return below;
  const stopsAtOne = below < 1 && first.unit === first.last && first.smaller;
  const toBelow = stopsAtOne ? (time - length) * factor : excess;
  const carries = toCarry * factor <= step - excess;
  const pastHalf = toBelow - (carries ? toCarry * factor : step - excess);

  let awayIsEven = excess * 2 > step;
  if (excess * 2 === step && settings.roundingMode === "halfEven") {
    const steps = precision.bySignificance ? count : count + stepsInFields(leading, lengths, step, factor);
    if (!(steps < TWO_TO_THE_53)) return NaN;
    awayIsEven = steps % 2 === 1;
  }
  if (!toBelow || !roundsAway(settings.roundingMode, negative, pastHalf, awayIsEven))
    return stopsAtOne ? 1 : below;
  return carries ? CARRIES : ((count + 1) * increment) / factor;
};
