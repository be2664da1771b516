import { reject, rejectValue } from "../check/errors.js";
import { checkText, MAX_EXPONENT, MAX_TEXT_LENGTH } from "../check/limits.js";
import { type Decimal, shiftPoint, toDecimal } from "./decimal.js";
import { readSignedInteger } from "./double-text.js";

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

/** Whether a text is a number such as -1.5e3. */
export const isDecimalText = (text: string): boolean => DECIMAL_TEXT.test(text);

/** ES5 has no `Object.is`, and only division tells -0 from 0. */
export const isNegativeZero = (value: unknown): boolean => value === 0 && 1 / value < 0;

const FINITE = "a finite number, or a bigint of at most 10000 digits";

/** Reads a finite number, or a bigint of no more digits than a text may have. */
export const readFinite = (name: string, value: unknown): SignedDecimal => {
  if (typeof value !== "number" && typeof value !== "bigint") reject(name, FINITE, value);
  const negative = value < 0 || isNegativeZero(value);
  const size = negative ? -value : value;
  // A huge bigint takes seconds to write in decimal, so its size is first checked in hexadecimal.
  const readable =
    typeof size === "number"
      ? isFinite(size)
      : (size as unknown as number).toString(16).length < MAX_TEXT_LENGTH;
  const magnitude = readable && toDecimal(size);
  return magnitude && magnitude.length <= MAX_TEXT_LENGTH
    ? { negative, magnitude }
    : rejectValue(name, FINITE, value);
};

/** Reads a finite number, a bigint or a decimal string. */
export const readDecimal = (name: string, value: unknown): SignedDecimal => {
  if (typeof value !== "string") return readFinite(name, value);
  const match = DECIMAL_TEXT.exec(checkText(name, value));
  const exponent = readSignedInteger(match?.[2] || "0");
  return match && Math.abs(exponent) <= MAX_EXPONENT
    ? { negative: value[0] === "-", magnitude: shiftPoint(match[1] || "", exponent) }
    : rejectValue(name, `a number such as -1.5e3, its exponent within ${MAX_EXPONENT}`, value);
};
