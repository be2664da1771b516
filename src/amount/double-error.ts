import { isWhole } from "../check/limits.js";
import { toDecimal } from "../decimal/decimal.js";
import { integerDigitsOf } from "../decimal/integer-digits.js";
import { round } from "../decimal/round.js";
import type { ExactTime } from "./exact-time.js";

/** A double with no more significant digits than this is taken as written. */
const WRITTEN_DIGITS = 12;

/** Those digits make a number below this. */
export const WRITTEN_IN_DOUBLE = 1e12;

/** The least whole number that has so many digits. */
const LEAST_OF_TWELVE_DIGITS = 1e11;

/** As many digits as every double has right. */
const RELIABLE_DIGITS = 15;

/** The time rounded to so many significant digits, if that ends in two zeros. */
const roundTimeNear = (time: ExactTime, digits: number): ExactTime | undefined => {
  // Whole microseconds always stay, so a long time has more digits.
  const places = Math.max(digits - integerDigitsOf(time), 0);
  const rounded = round(time, places, "halfExpand", false);
  return /0\.?0$/.test(rounded) ? rounded : undefined;
};

/**
 * The round time that a computed double stands for, such as 80 / 60 hours or 75.1 - 15.1 seconds:
 * one that equals it to 12 digits, or to 15, and has at least two fewer. Any other time is left as it is.
 * @param time The double's exact time.
 */
export const withoutDoubleError = (time: ExactTime, double: number): ExactTime => {
  const significantDigits = toDecimal(double).replace(/^[-0.]+|\./g, "");
  if (isWhole(double) || significantDigits.length <= WRITTEN_DIGITS) return time;
  return roundTimeNear(time, WRITTEN_DIGITS) || roundTimeNear(time, RELIABLE_DIGITS) || time;
};

/**
 * The same rule for callers that count in doubles: how far a time may lie from the round one that it stands
 * for. That is half of its twelfth digit, or half a microsecond if that is less. `compile` has a copy.
 * @param microsecond Its length, in the unit of the time.
 */
export const reachOfError = (time: number, microsecond: number): number => {
  let lastDigit = microsecond;
  while (lastDigit * LEAST_OF_TWELVE_DIGITS > time) lastDigit /= 10;
  return lastDigit / 2;
};
