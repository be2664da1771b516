// The usual path: it splits and rounds an amount in whole numbers, where the increment is a whole
// number of ticks. It leaves the special cases to round-exact.ts, which takes some hundred times as long.

import type { TickLengths } from "../amount/measures.js";
import { FIFTEEN_DIGITS } from "../check/limits.js";
import { fitZeros, toDecimal } from "../decimal/decimal.js";
import { roundsAway } from "../decimal/rounding-mode.js";
import type { Duration, FieldValue } from "../fields/duration.js";
import type { RoundingRule } from "../number/rounding-rule.js";
import type { Scale } from "../units/scale.js";
import { type ByUnit, DAYS, zeroForEachUnit } from "../units/unit.js";
import type { UnitSet } from "../units/unit-set.js";
import { limitOf, type Preserved } from "./preserved.js";
import { type RoundingSettings, WHOLE_UNITS } from "./rounding.js";

/** As `integerDigitsOf`, for time ÷ length. */
const integerDigitsOfQuotient = (time: number, length: number): number =>
  time && time < length
    ? integerDigitsOfQuotient(time * 10, length) - 1
    : `${Math.floor(time / length)}`.length;

/** The ticks between two results for a field that has so much time, if they are a whole number. */
const incrementInTicks = (time: number, length: number, precision: RoundingRule): number | undefined => {
  const places = precision.placesAt(precision.bySignificance ? integerDigitsOfQuotient(time, length) : 0);
  const divisor = places > 0 ? 10 ** places : 1;
  const dividend = length * precision.scaledIncrement * (places < 0 ? 10 ** -places : 1);
  // A double must hold every digit of the increment and of the result.
  const isExact = dividend < FIFTEEN_DIGITS && (time / length) * divisor < FIFTEEN_DIGITS;
  return isExact && dividend % divisor === 0 ? dividend / divisor : undefined;
};

/**
 * The rounded duration, or `undefined` where it takes exact digits.
 * @param ticks The amount, with its sign.
 */
export const roundWhole = (
  ticks: number,
  lengths: TickLengths,
  scale: Scale,
  preserved: Preserved<number> | undefined,
  settings: RoundingSettings,
): Duration | undefined => {
  const negative = ticks < 0;
  let rest = negative ? -ticks : ticks;
  // How far off the next whole one of a larger unit is.
  let toCarry = Infinity;

  let first = scale;
  while (rest < lengths[first.unit] && first.smaller && (rest || !first.smaller.isLone)) {
    toCarry = lengths[first.unit] - rest;
    first = first.smaller;
  }

  const last = first.last;
  const values: ByUnit<FieldValue> = zeroForEachUnit();
  let nonZero = 0;
  for (let link: Scale | undefined = first; link && link.unit < last; link = link.smaller) {
    const unit = link.unit;
    const length = lengths[unit];
    if (rest >= length) {
      let count = Math.floor(rest / length);
      const limit = preserved && unit < DAYS ? limitOf(preserved, unit, last) : undefined;
      if (limit !== undefined && limit < count) count = limit;
      values[unit] = count;
      // Setting the bit here, and not through `withUnit`, saves a twentieth of a call on QuickJS.
      if (count) nonZero |= 1 << unit;
      rest -= count * length;
    }
    if (rest < length && length - rest < toCarry) toCarry = length - rest;
  }

  const precision = settings.precision;
  const length = lengths[last];
  const increment = precision === WHOLE_UNITS ? length : incrementInTicks(rest, length, precision);
  if (!increment || length < 1) return undefined;

  let increments = Math.floor(rest / increment);
  const toBelow = rest - increments * increment;
  if (toBelow) {
    const carries = toCarry <= increment - toBelow;
    const pastHalf = toBelow - (carries ? toCarry : increment - toBelow);
    const isSpecial =
      (increment > length && !increments && first.unit === last && first.smaller) ||
      (carries && preserved) ||
      (!pastHalf && settings.roundingMode === "halfEven");
    if (isSpecial) return undefined;
    if (roundsAway(settings.roundingMode, negative, pastHalf, false)) {
      // After a carry, the amount is split anew.
      if (carries)
        return roundWhole(ticks + (negative ? -toCarry : toCarry), lengths, scale, preserved, settings);
      increments++;
    }
  }

  const value = increment === length ? increments : (increments * increment) / length;
  const minPlacesOf = precision.minPlacesOf;
  if (minPlacesOf) {
    const digits = toDecimal(value);
    values[last] = fitZeros(digits, minPlacesOf(digits, integerDigitsOfQuotient(rest, length)));
  } else {
    values[last] = increment === length ? increments : toDecimal(value);
  }
  if (value) nonZero |= 1 << last;
  return { negative, given: first.shown, nonZero: nonZero as UnitSet, values };
};
