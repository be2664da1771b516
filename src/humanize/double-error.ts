import { toDecimal } from "../decimal/decimal.js";
import { significantPlaces } from "../decimal/places.js";
import { round } from "../decimal/round.js";
import type { Time } from "./lengths.js";

/** A double with no more significant digits than this is taken as written. */
const EXACT_DIGITS = 12;

/** No time moves by this share of itself or more. */
export const MAX_DOUBLE_ERROR = 1e-11;

/**
 * The round time that a computed double stands for, such as 80 / 60 hours or 75.1 - 15.1 seconds:
 * one that equals it to 12 digits, or to 15, and has at least two fewer. Any other time is left as it is.
 * @param time The double's exact time.
 */
export const withoutDoubleError = (time: Time, double: number): Time => {
  if (double % 1 === 0 || toDecimal(double).replace(/^[-0.]+|\./g, "").length <= EXACT_DIGITS) return time;
  for (let digits = EXACT_DIGITS; digits <= 15; digits += 3) {
    // Whole microseconds always stay, so a long time keeps more digits.
    const rounded = round(time, Math.max(significantPlaces(time, digits), 0), "halfExpand", false);
    if (/0\.?0$/.test(rounded)) return rounded;
  }
  return time;
};
