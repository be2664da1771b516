import { reject } from "./errors.js";

/** The longest text that any parser reads. */
export const MAX_TEXT_LENGTH = 10000;

/** The largest decimal exponent, of either sign. */
export const MAX_EXPONENT = 10000;

/** The largest count of digits that an option may ask for, as in ICU. */
export const MAX_DIGITS = 999;

export const TWO_TO_THE_32 = 4294967296;

/** From here up, a double no longer holds every integer. */
export const TWO_TO_THE_53 = 9007199254740992;

export const isWhole = (value: number): boolean => value % 1 === 0;

/** Returns the value if it is a string short enough to parse. */
export const checkText = (name: string, text: unknown): string =>
  typeof text === "string" && text.length <= MAX_TEXT_LENGTH
    ? text
    : reject(name, `a string of at most ${MAX_TEXT_LENGTH} characters`, text, typeof text === "string");

/** Returns the value if it is an integer within the bounds, both included. */
export const checkInteger = (name: string, value: unknown, min: number, max: number): number =>
  typeof value === "number" && value >= min && value <= max && !(value % 1)
    ? value
    : reject(name, `an integer from ${min} to ${max}`, value, typeof value === "number");

/** A double holds every digit of a decimal below this, wherever its point is, and every quarter of such a number. */
export const FIFTEEN_DIGITS = 1e15;
