import { type Decimal, fromDigits, placesOf, toDigits } from "./decimal.js";

/**
 * Exactly a + b × factor ÷ 10^shift, with as many places as the longer term has.
 * @param factor An integer below 9 × 10^14. It may be negative if the result is not.
 */
export const add = (a: Decimal, b: Decimal, factor = 1, shift = 0): Decimal => {
  const places = Math.max(placesOf(a), placesOf(b) + shift);
  const left = toDigits(a, places).split("");
  const right = toDigits(b, places - shift).split("");
  let sum = "";
  let carry = 0;
  while (left.length || right.length || carry > 0) {
    const column = carry + +(left.pop() || 0) + +(right.pop() || 0) * factor;
    carry = Math.floor(column / 10);
    sum = column - carry * 10 + sum;
  }
  return fromDigits(sum, places);
};

/** Exactly a - b, where b is not the larger. */
export const subtract = (a: Decimal, b: Decimal): Decimal => add(a, b, -1);
