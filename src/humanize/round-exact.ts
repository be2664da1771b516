// Splits and rounds an amount of any size in exact digits, by the rules in rounding.ts.

import { type ExactTime, GUARD_PLACES, inUnit, timeOf, wholeUnits } from "../amount/exact-time.js";
import type { ExactSum } from "../amount/sum-exact.js";
import { add, subtract } from "../decimal/add.js";
import { compare } from "../decimal/compare.js";
import { type Decimal, fitZeros, isZero } from "../decimal/decimal.js";
import { leftRemainder } from "../decimal/divide.js";
import { round } from "../decimal/round.js";
import { type RoundingMode, roundsAway } from "../decimal/rounding-mode.js";
import { type Duration, durationOf, type FieldValue } from "../fields/duration.js";
import type { RoundingRule } from "../number/rounding-rule.js";
import type { Lengths } from "../units/lengths.js";
import type { Scale } from "../units/scale.js";
import { type ByUnit, type Unit, zeroForEachUnit } from "../units/unit.js";
import { limitOf, type Preserved } from "./preserved.js";
import { carryInto, ENDLESS_PLACES, type RoundingSettings } from "./rounding.js";

/** A length has fewer than 50 factors of two, so a quotient that ends does so within this many places. */
const PLACES_TO_END = 50;

/** A time as a count of a unit, rounded by the precision as a positive value would be. */
const roundInUnit = (
  time: ExactTime,
  unit: Unit,
  lengths: Lengths,
  precision: RoundingRule,
  mode: RoundingMode,
): Decimal => {
  const places = precision.placesAt(0);
  const neverRounds = places === Infinity;
  const quotient = inUnit(
    time,
    unit,
    lengths,
    neverRounds ? PLACES_TO_END : GUARD_PLACES + Math.max(places, 0),
  );
  const isEndless = neverRounds && leftRemainder(quotient);
  return precision.applyTo(isEndless ? round(quotient, ENDLESS_PLACES, mode, false) : quotient, mode, false);
};

export const roundExact = (
  { negative, total, lengths }: ExactSum,
  scale: Scale,
  preserved: Preserved<Decimal> | undefined,
  { precision, roundingMode }: RoundingSettings,
): Duration => {
  const lengthOf = (unit: Unit): ExactTime => timeOf("1", unit, lengths);
  let first = scale;
  while (
    compare(total, lengthOf(first.unit)) < 0 &&
    first.smaller &&
    !(first.smaller.isLone && isZero(total))
  )
    first = first.smaller;
  const { last } = first;
  const roundLast = (time: ExactTime, mode: RoundingMode): Decimal =>
    roundInUnit(time, last, lengths, precision, mode);
  /** -1, 0 or 1, as `halfEven` lowers a time, leaves it or raises it. */
  const changeOf = (time: ExactTime): number =>
    compare(timeOf(roundLast(time, "halfEven"), last, lengths), time);

  const values: ByUnit<FieldValue> = zeroForEachUnit();
  let rest = total;
  // The time of the fields that `halfEven` counts steps through.
  let inWholeSteps = "0";
  // The unit that rounding up could carry into, and how far off its next whole one is.
  let carry: Scale | undefined;
  let toCarry = "0";
  for (let link: Scale | undefined = scale; link && link.unit < last; link = link.smaller) {
    const { unit } = link;
    const length = lengthOf(unit);
    const fitting = wholeUnits(rest, unit, lengths);
    const limit = (preserved && limitOf(preserved, unit, last)) || fitting;
    const count = compare(limit, fitting) < 0 ? limit : fitting;
    const time = timeOf(count, unit, lengths);
    values[unit] = count;
    rest = subtract(rest, time);
    if (roundingMode === "halfEven" && !precision.bySignificance && !changeOf(length))
      inWholeSteps = add(inWholeSteps, time);
    if (count !== fitting) carry = undefined;
    else if (!carry || compare(subtract(length, rest), toCarry) < 0) {
      carry = link;
      toCarry = subtract(length, rest);
    }
  }

  const multiple = roundLast(rest, "trunc");
  const stopsAtOne = first.unit === last && first.smaller && !isZero(rest) && +multiple < 1;
  const below = stopsAtOne ? fitZeros("1", precision.minPlacesOf?.("1", 1) || 0) : multiple;
  const above = roundLast(rest, "expand");
  const toBelow = subtract(rest, timeOf(below, last, lengths));
  const toAbove = subtract(timeOf(above, last, lengths), rest);
  if (compare(toCarry, toAbove) > 0) carry = undefined;
  const pastHalf = compare(toBelow, carry ? toCarry : toAbove);
  const awayIsEven = !pastHalf && changeOf(add(inWholeSteps, rest)) > 0;
  const goesUp = !isZero(toBelow) && roundsAway(roundingMode, negative, pastHalf, awayIsEven);
  if (goesUp && carry) return carryInto(carry, first, negative, values, precision);

  values[last] = goesUp ? above : below;
  return durationOf(negative, first.shown, values);
};
