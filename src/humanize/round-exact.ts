// How an amount is split and rounded, stated in full and in exact digits.
//
// An amount goes to one of its two neighbours among the possible results. Those are the multiples of
// the precision's increment in the last field, and the points where a larger unit begins: with an
// increment of 7 minutes, 59 minutes lie between 56 minutes and an hour. There are three special cases:
//
// - With one unit and an increment of 5, 3 hours fall to 1 hour and not to 0, since 55 minutes are a result too.
// - In a preserved "1 month, 45 days" the second month has already begun, so rounding does not carry into it.
// - `halfEven` counts increments through the larger units that hold a whole number of them, so 7.5 days
//   are 8 days however they are split.

import { type ExactTime, GUARD_PLACES, inUnit, timeOf, wholeUnits } from "../amount/exact-time.js";
import type { ExactSum } from "../amount/sum-exact.js";
import { add, subtract } from "../decimal/add.js";
import { compare } from "../decimal/compare.js";
import { type Decimal, fitZeros, isZero } from "../decimal/decimal.js";
import { leftRemainder } from "../decimal/divide.js";
import { round } from "../decimal/round.js";
import { type RoundingMode, roundsAway } from "../decimal/rounding-mode.js";
import { type Duration, digitsOf, durationOf, type FieldValue } from "../fields/duration.js";
import type { RoundingRule } from "../number/rounding-rule.js";
import type { Lengths } from "../units/lengths.js";
import type { Scale } from "../units/scale.js";
import { type ByUnit, mapUnits, type Unit, zeroForEachUnit } from "../units/unit.js";
import { limitOf, type Preserved } from "./preserved.js";
import type { RoundingSettings } from "./rounding.js";

/** A length has fewer than 50 factors of two, so a quotient that ends does so within this many places. */
const PLACES_TO_END = 50;

/** Where a quotient that never ends is rounded, by a precision that would show all of it. */
const ENDLESS_PLACES = 9;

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
  const timeOfLast = (count: Decimal): ExactTime => timeOf(count, last, lengths);
  const holdsWholeIncrements = (time: ExactTime): boolean =>
    !compare(timeOfLast(roundLast(time, "trunc")), time);

  const values: ByUnit<FieldValue> = zeroForEachUnit();
  let rest = total;
  // The time that `halfEven` counts increments in: the total, less each field whose unit has no whole number of them.
  let timeInIncrements = total;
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
    if (roundingMode === "halfEven" && (precision.bySignificance || !holdsWholeIncrements(length)))
      timeInIncrements = subtract(timeInIncrements, time);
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
  const toBelow = subtract(rest, timeOfLast(below));
  const toAbove = subtract(timeOfLast(above), rest);
  if (compare(toCarry, toAbove) > 0) carry = undefined;

  const pastHalf = compare(toBelow, carry ? toCarry : toAbove);
  // At a tie, `halfEven` needs the neighbour that is an even number of increments. Counting them takes a
  // long division that only `Precision.increment` carries, so the precision is asked to choose.
  const aboveIsEven =
    !pastHalf && compare(timeOfLast(roundLast(timeInIncrements, "halfEven")), timeInIncrements) > 0;
  const goesUp = !isZero(toBelow) && roundsAway(roundingMode, negative, pastHalf, aboveIsEven);
  if (!goesUp || !carry) {
    values[last] = goesUp ? above : below;
    return durationOf(negative, first.shown, values);
  }

  // A carry leaves one more of its unit, and nothing after it.
  const carryUnit = carry.unit;
  const start = carryUnit < first.unit ? carry : first;
  const carried = mapUnits((unit) => (unit < carryUnit ? values[unit] : 0));
  carried[carryUnit] = add(digitsOf(values, carryUnit), "1");
  carried[start.last] = fitZeros(digitsOf(carried, start.last), precision.minPlacesOf?.("0", 1) || 0);
  return durationOf(negative, start.shown, carried);
};
