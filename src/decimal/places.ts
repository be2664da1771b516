import { type Decimal, isZero, truncate } from "./decimal.js";

/** The fraction digits that show `count` significant ones; negative left of the point. */
export const significantPlaces = (value: Decimal, count: number): number => {
  const integer = truncate(value);
  if (integer !== "0" || isZero(value)) return count - integer.length;
  return count + value.search(/[1-9]/) - 2;
};
