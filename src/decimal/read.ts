import { reject, rejectValue } from "../check/errors.js";
import { checkText, MAX_EXPONENT } from "../check/limits.js";
import { type Decimal, shiftPoint, toDecimal } from "./decimal.js";

/** A decimal with its sign. Zero may be negative. */
export interface SignedDecimal {
  readonly negative: boolean;
  readonly magnitude: Decimal;
}

/**
 * A number, a bigint or a decimal string, which is exact at any length.
 * @example
 * const value: Numeric = "12345678901234567890.5";
 */
export type Numeric = number | bigint | string;

const DECIMAL_TEXT = /^[-+]?((?=\.?\d)\d*(?:\.\d*)?)(?:e([-+]?\d+))?$/i;

/** Returns the value if it is a finite number or a bigint. */
export const checkFinite = (name: string, value: unknown): number | bigint =>
  typeof value === "bigint" || (typeof value === "number" && isFinite(value))
    ? value
    : reject(name, "a finite number or bigint", value, typeof value === "number");

/** The magnitude of a decimal string, which is negative if it starts with a minus. */
export const parseMagnitude = (name: string, text: string): Decimal => {
  const match = DECIMAL_TEXT.exec(checkText(name, text));
  const exponent = +(match?.[2] || 0);
  return match && Math.abs(exponent) <= MAX_EXPONENT
    ? shiftPoint(match[1] as string, exponent)
    : rejectValue(name, `a number such as -1.5e3, its exponent within ${MAX_EXPONENT}`, text);
};

/** Reads a finite number, a bigint or a decimal string. */
export const readDecimal = (name: string, value: unknown): SignedDecimal => {
  if (typeof value === "string")
    return { negative: value[0] === "-", magnitude: parseMagnitude(name, value) };
  const finite = checkFinite(name, value);
  const negative = finite < 0 || (finite === 0 && 1 / finite < 0);
  return { negative, magnitude: toDecimal(negative ? -finite : finite) };
};
