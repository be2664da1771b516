import { type Decimal, padDigits, placesOf, toDigits } from "./decimal.js";

/** -1, 0 or 1, as `a` is below, equal to or above `b`. */
export const compare = (a: Decimal, b: Decimal): number => {
  const places = Math.max(placesOf(a), placesOf(b));
  const right = toDigits(b, places);
  const left = padDigits(toDigits(a, places), right.length);
  const padded = padDigits(right, left.length);
  if (left === padded) return 0;
  return left < padded ? -1 : 1;
};
