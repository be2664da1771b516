import { type Decimal, fromDigits, placesOf, toDigits } from "./decimal.js";

/**
 * value × 10^shift ÷ divisor, to `extraPlaces` more places than the value has, and one digit more:
 * 1 if the quotient is inexact, so that it rounds as the exact one would, and otherwise 0.
 * @param divisor An integer below 9 × 10^14.
 */
export const divide = (value: Decimal, divisor: number, shift: number, extraPlaces: number): Decimal => {
  const places = placesOf(value) + extraPlaces;
  let remainder = 0;
  const quotient = toDigits(value, places + shift).replace(/\d/g, (digit) => {
    const column = remainder * 10 + +digit;
    remainder = column % divisor;
    return String((column - remainder) / divisor);
  });
  return fromDigits(quotient + (remainder ? 1 : 0), places + 1);
};
