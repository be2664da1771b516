import { add, multiply, subtract } from "./add.js";
import { compare } from "./compare.js";
import { type Decimal, isZero, shiftPoint, truncate } from "./decimal.js";
import { type RoundingMode, roundsAway } from "./rounding-mode.js";

/** A double holds this many digits with room for one more. */
const SHORT_DIVISOR = 14;

/** The remainder of one integer divided by another, by long division. */
const remainderOf = (integer: Decimal, divisor: Decimal): Decimal => {
  const digits = integer.split("");
  const tailLength = divisor.length - SHORT_DIVISOR;
  if (tailLength <= 0) return String(digits.reduce((rest, digit) => (rest * 10 + +digit) % +divisor, 0));

  // The divisor's leading digits, rounded up so that an estimate made with them is never too high.
  const head = +divisor.slice(0, SHORT_DIVISOR) + 1;
  return digits.reduce((rest, digit) => {
    const dividend = rest + digit;
    // This is the quotient's next digit, or one less.
    const estimate = Math.floor(+dividend.slice(0, -tailLength) / head);
    const reduced = subtract(dividend, multiply(divisor, estimate));
    return compare(reduced, divisor) < 0 ? reduced : subtract(reduced, divisor);
  }, "0");
};

/** Rounds to a multiple of an increment, which is the integer `scaledIncrement` ÷ 10^places. */
export const roundToIncrement = (
  value: Decimal,
  scaledIncrement: Decimal,
  places: number,
  mode: RoundingMode,
  negative: boolean,
): Decimal => {
  const scaled = shiftPoint(value, places);
  const integer = truncate(scaled);

  // Finding the even multiple first tells, in the same division, whether the one just below the value is odd.
  const pastEven = remainderOf(integer, multiply(scaledIncrement, 2));
  const evenBelow = subtract(integer, pastEven);
  const belowIsOdd = compare(pastEven, scaledIncrement) >= 0;
  const below = belowIsOdd ? add(evenBelow, scaledIncrement) : evenBelow;

  const excess = subtract(scaled, below);
  const pastHalf = compare(multiply(excess, 2), scaledIncrement);
  const away = !isZero(excess) && roundsAway(mode, negative, pastHalf, belowIsOdd);
  return shiftPoint(away ? add(below, scaledIncrement) : below, -places);
};
