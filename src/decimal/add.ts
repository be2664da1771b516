import { type Decimal, fromDigits, placesOf, toDigits } from "./decimal.js";

/**
 * Exactly a + b × factor, by long multiplication, with as many places as the longer of the two has.
 * @param factor An integer below 9 × 10^14. It may be negative if the result is not.
 */
const addMultiple = (a: Decimal, b: Decimal, factor: number): Decimal => {
  const places = Math.max(placesOf(a), placesOf(b));
  const left = toDigits(a, places).split("");
  const right = toDigits(b, places).split("");
  let sum = "";
  let carry = 0;
  while (left.length || right.length || carry > 0) {
    const column = carry + +(left.pop() || 0) + +(right.pop() || 0) * factor;
    carry = Math.floor(column / 10);
    sum = `${column - carry * 10}${sum}`;
  }
  return fromDigits(sum, places);
};

export const add = (a: Decimal, b: Decimal): Decimal => addMultiple(a, b, 1);

/** Exactly a - b, where b is not the larger. */
export const subtract = (a: Decimal, b: Decimal): Decimal => addMultiple(a, b, -1);

/** Exactly value × factor, where the factor is a whole number below 9 × 10^14. */
export const multiply = (value: Decimal, factor: number): Decimal => addMultiple("0", value, factor);
