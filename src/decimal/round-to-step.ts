import { add } from "./add.js";
import { compare } from "./compare.js";
import { type Decimal, isZero, shiftPoint, truncate } from "./decimal.js";
import { type RoundingMode, roundsAway } from "./round.js";

/** A double holds this many digits with room for one more. */
const SHORT_DIVISOR = 14;

/** The remainder of one integer divided by another, by long division. */
const remainderOf = (integer: Decimal, divisor: Decimal): Decimal => {
  const digits = integer.split("");
  const tailLength = divisor.length - SHORT_DIVISOR;
  if (tailLength <= 0) return String(digits.reduce((rest, digit) => (rest * 10 + +digit) % +divisor, 0));

  const head = +divisor.slice(0, SHORT_DIVISOR) + 1;
  return digits.reduce((rest, digit) => {
    // The leading digits give the quotient's next digit, or one less.
    const estimate = Math.floor(+(rest + digit).slice(0, -tailLength) / head);
    const reduced = add(rest + digit, divisor, -estimate);
    return compare(reduced, divisor) < 0 ? reduced : add(reduced, divisor, -1);
  }, "0");
};

/** Rounds to a multiple of step ÷ 10^places, where the step is an integer. */
export const roundToStep = (
  value: Decimal,
  step: Decimal,
  places: number,
  mode: RoundingMode,
  negative: boolean,
): Decimal => {
  const scaled = shiftPoint(value, places);
  const integer = truncate(scaled);

  // Dividing by twice the step also tells whether the multiple below is odd.
  const doubleRemainder = remainderOf(integer, add("0", step, 2));
  const parity = compare(doubleRemainder, step) < 0 ? 0 : 1;
  const below = add(integer, add(doubleRemainder, step, -parity), -1);

  const distance = add(scaled, below, -1);
  const away = !isZero(distance) && roundsAway(mode, negative, compare(add("0", distance, 2), step), parity);
  return shiftPoint(away ? add(below, step, 1) : below, -places);
};
