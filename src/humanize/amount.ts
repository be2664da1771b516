import { isObject } from "../check/errors.js";
import { checkText } from "../check/limits.js";
import { checkFinite, type Numeric, parseMagnitude } from "../decimal/read.js";
import { type Duration, type DurationFields, isNonZero, readFields } from "../duration/fields.js";
import { parseDuration } from "./parse-duration.js";

/**
 * An amount of time: a number, bigint or decimal string in the input unit, an ISO 8601 duration,
 * fields, or a `Temporal.Duration`.
 * @example
 * const amounts: Amount[] = [5_400_000, "PT90M", { hours: 1.5 }];
 */
export type Amount = Numeric | DurationFields;

/** Reads any kind of amount as fields. */
export const readAmount = (amount: Amount, inputUnit: number): Duration => {
  if (isObject(amount)) return readFields(amount);
  if (typeof amount === "string" && /p/i.test(checkText("amount", amount)))
    return readFields(parseDuration(amount));
  const text = typeof amount === "string" ? amount.trim() : String(checkFinite("amount", amount));
  const counts: Duration["counts"] = [];
  counts[inputUnit] = parseMagnitude("amount", text);
  return { negative: text[0] === "-" && isNonZero(counts[inputUnit]), counts };
};
