import { type Decimal, isZero, truncate } from "./decimal.js";

/**
 * Where a value's first significant digit stands: 3 for 123, 0 for 0.5 and -1 for 0.05. Zero has 1.
 * So `count` significant digits take `count - integerDigitsOf(value)` places.
 */
export const integerDigitsOf = (value: Decimal): number => {
  const integer = truncate(value);
  if (integer !== "0" || isZero(value)) return integer.length;
  const zerosAfterPoint = value.search(/[1-9]/) - "0.".length;
  return -zerosAfterPoint;
};
