import { type Decimal, fromDigits, placesOf, toDigits } from "./decimal.js";

/**
 * value ÷ divisor, to `extraPlaces` more places than the value has. One more digit follows them: 1 if
 * the division left a remainder, and otherwise 0. So the result rounds as the exact quotient would.
 * @param divisor An integer below 9 × 10^14.
 */
export const divide = (value: Decimal, divisor: number, extraPlaces: number): Decimal => {
  const places = placesOf(value) + extraPlaces;
  let remainder = 0;
  const quotient = toDigits(value, places).replace(/\d/g, (digit) => {
    const column = remainder * 10 + +digit;
    remainder = column % divisor;
    return String((column - remainder) / divisor);
  });
  return fromDigits(quotient + (remainder ? "1" : "0"), places + 1);
};

/** Whether the division that gave a quotient left a remainder. */
export const leftRemainder = (quotient: Decimal): boolean => quotient.slice(-1) === "1";
