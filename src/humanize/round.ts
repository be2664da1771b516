import { add, subtract } from "../decimal/add.js";
import { compare } from "../decimal/compare.js";
import { type Decimal, isZero } from "../decimal/decimal.js";
import { type RoundingMode, round, roundsAway } from "../decimal/round.js";
import { type Duration, durationOf, zeroValues } from "../duration/duration.js";
import { smallestOf, type Unit } from "../locale/units.js";
import type { Balanced } from "./balance.js";
import { GUARD_PLACES, inUnit, type Time, timeOf } from "./lengths.js";
import { shownFrom } from "./scale.js";
import type { HumanizerSettings } from "./settings.js";

/** Where a quotient that never ends is rounded, by a precision that would keep all of it. */
const ENDLESS_PLACES = 9;

/** A possible result: the amount's shares before `unit`, then `value`, then only zeros. */
interface Neighbour {
  readonly unit: Unit;
  readonly value: Decimal;
  /** How far it is from the amount. */
  readonly gap: Time;
}

/** A time as a count of a unit, rounded by the precision. */
const roundIn = (
  time: Time,
  unit: Unit,
  mode: RoundingMode,
  { precision, lengths }: HumanizerSettings,
): Decimal => {
  const rounds = precision.maxDigits < Infinity;
  const quotient = inUnit(time, unit, lengths, GUARD_PLACES + (rounds ? precision.maxDigits : 0));
  const endless = !rounds && quotient.slice(-1) === "1";
  return precision.applyTo(endless ? round(quotient, ENDLESS_PLACES, mode, false) : quotient, mode, false);
};

/** The multiple of the precision below the amount, or else the point where its only unit begins. */
const neighbourBelow = ({ units, first, last, rest }: Balanced, settings: HumanizerSettings): Neighbour => {
  const multiple = roundIn(rest, last, "trunc", settings);
  const followsSmallerUnit = first === last && (units | settings.scale.alone) >> last > 1 && !isZero(rest);
  const value = followsSmallerUnit && +multiple < 1 ? "1" : multiple;
  return { unit: last, value, gap: subtract(rest, timeOf(value, last, settings.lengths)) };
};

/** The multiple of the precision above the amount, or the point before it where a larger unit begins. */
const neighbourAbove = ({ shares, last, rest }: Balanced, settings: HumanizerSettings): Neighbour => {
  const { lengths } = settings;
  const value = roundIn(rest, last, "expand", settings);
  let nearest = { unit: last, value, gap: subtract(timeOf(value, last, lengths), rest) };
  for (let index = shares.length - 1, share = shares[index]; share; share = shares[--index]) {
    const length = timeOf("1", share.unit, lengths);
    // A kept unit with more than its length after it does not count on.
    if (compare(share.rest, length) >= 0) break;
    const gap = subtract(length, share.rest);
    if (compare(gap, nearest.gap) <= 0) nearest = { unit: share.unit, value: add(share.value, "1"), gap };
  }
  return nearest;
};

/**
 * Whether `halfEven` sends a tie up. The steps are counted through the larger units that hold a
 * whole number of them, so 7.5 days is 8 days however it is split.
 */
const evenIsAbove = ({ shares, last, rest }: Balanced, settings: HumanizerSettings): boolean => {
  const { lengths, precision } = settings;
  const change = (time: Time): number =>
    compare(timeOf(roundIn(time, last, "halfEven", settings), last, lengths), time);
  const counted = shares.reduce(
    (time, { unit, value }) =>
      precision.basis === "significance" || change(timeOf("1", unit, lengths))
        ? time
        : add(time, timeOf(value, unit, lengths)),
    rest,
  );
  return change(counted) > 0;
};

/**
 * Sends an amount to one of its two neighbours among the possible results: the multiples of the
 * precision in the last field, and the points where a larger unit begins.
 */
export const roundBalanced = (balanced: Balanced, settings: HumanizerSettings): Duration => {
  const { negative, first, last } = balanced;
  const below = neighbourBelow(balanced, settings);
  const above = neighbourAbove(balanced, settings);
  const pastHalf = compare(below.gap, above.gap);
  const goesUp =
    !isZero(below.gap) &&
    roundsAway(settings.roundingMode, negative, pastHalf, +(!pastHalf && evenIsAbove(balanced, settings)));
  const { unit, value } = goesUp ? above : below;

  const given = shownFrom(settings.scale, balanced.units, Math.min(first, unit));
  const values = zeroValues();
  balanced.shares.forEach((share) => {
    if (share.unit < unit) values[share.unit] = share.value;
  });
  values[unit] = value;
  // A point where a unit begins is a whole number, and ends in the zeros that the precision shows.
  if (unit < last || value === "1")
    values[smallestOf(given)] += roundIn("0", last, "trunc", settings).slice(1);
  return durationOf(negative, given, values);
};
