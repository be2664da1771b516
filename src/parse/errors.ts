import { reject } from "../check/errors.js";
import { MAX_TEXT_LENGTH } from "../check/limits.js";
import type { ParsedFields } from "./fields.js";

/**
 * The `RangeError` of a text that is refused.
 * @example
 * const isAmbiguous = (error) => error.reason === "ambiguous";
 */
export interface DurationParseError extends RangeError {
  /** `unit` is a field outside the option `units`, and `range` a number or text that is too large. */
  readonly reason: "syntax" | "ambiguous" | "unit" | "range";
  /** What an ambiguous text may mean. */
  readonly readings?: ParsedFields[];
  /** For `syntax`: where in the text the fault starts. */
  readonly index?: number;
}

type Details = { readings?: ParsedFields[]; index?: number };

/** Throws a `DurationParseError`. */
export function refuse(
  reason: DurationParseError["reason"],
  expected: string,
  given: string,
  { readings, index }: Details = {},
): never {
  const error: RangeError & Details & { reason?: string } = new RangeError(
    `amount must be ${expected}; got "${given.slice(0, 60)}"`,
  );
  error.reason = reason;
  if (readings) error.readings = readings;
  if (index !== undefined) error.index = index;
  throw error;
}

/** Refuses what is no text, or too long to read. */
export const checkLength = (text: string): void => {
  if (typeof text !== "string") reject("text", "a string", text);
  if (text.length > MAX_TEXT_LENGTH) refuse("range", `at most ${MAX_TEXT_LENGTH} characters`, text);
};
