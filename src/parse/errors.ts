import { reject } from "../check/errors.js";
import type { ParsedFields } from "./fields.js";

/**
 * What is wrong with a text's syntax. `order` is also a number without a unit.
 * @example
 * const fault: SyntaxFault = "twice";
 */
export type SyntaxFault = "empty" | "word" | "number" | "twice" | "order";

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
  /** For `syntax`: what is wrong, where in the text that starts, and how many characters it takes. */
  readonly fault?: SyntaxFault;
  readonly index?: number;
  readonly length?: number;
}

type Details = Pick<DurationParseError, "readings" | "fault" | "index" | "length">;

/**
 * Throws a `DurationParseError`.
 * @param predicate The rest of a sentence that starts with "The duration".
 */
export function refuse(
  reason: DurationParseError["reason"],
  predicate: string,
  given: string,
  details?: Details,
): never {
  const error = new RangeError(`The duration ${predicate}; got "${given.slice(0, 60)}"`) as object as Record<
    string,
    unknown
  >;
  error.reason = reason;
  for (const name in details) error[name] = details[name as keyof Details];
  throw error;
}

/** Refuses what is no text, or too long to read. */
export const checkLength = (text: string, most: number): void => {
  if (typeof text !== "string") reject("text", "a string", text);
  if (text.length > most) refuse("range", `must be at most ${most} characters`, text);
};
