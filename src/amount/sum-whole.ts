import { TWO_TO_THE_53 } from "../check/limits.js";
import { type Unit, WEEKS, YEARS } from "../units/unit.js";
import type { TickLengths } from "./measures.js";
import type { Terms } from "./terms.js";
import { MAX_WITH_QUARTERS, toTicks, WRITTEN_IN_DOUBLE, WRITTEN_IN_TEXT } from "./ticks.js";

/** A number that a double holds digit for digit: at most 16 characters, and a small exponent. */
const SHORT_DECIMAL = /^[-+]?(?=\.?\d)(?![\d.]{17})\d*(\.\d*)?(e[-+]?\d)?$/i;

/** The ticks of a term that is no double, with their sign. */
const writtenTermTicks = (value: unknown, unit: Unit, lengths: TickLengths): number => {
  if (typeof value === "bigint") return toTicks(Number(value), unit, lengths, WRITTEN_IN_TEXT);
  const text = typeof value === "string" && value.length < 32 ? value.trim() : "";
  return SHORT_DECIMAL.test(text) ? toTicks(parseFloat(text), unit, lengths, WRITTEN_IN_TEXT) : NaN;
};

/** The ticks that an amount gives in one unit, with their sign; see ticks.ts. */
export const termTicks = (value: unknown, unit: Unit, lengths: TickLengths): number => {
  if (typeof value === "number") return toTicks(value, unit, lengths, WRITTEN_IN_DOUBLE);
  return value === undefined || value === null ? 0 : writtenTermTicks(value, unit, lengths);
};

/**
 * The sum of an amount's terms in ticks, with its sign. It is NaN where doubles cannot be sure of it.
 * The caller then turns to shorter ticks, and at last to exact digits, which name what is wrong with a bad term.
 */
export const sumWhole = (values: Terms["values"], lengths: TickLengths): number => {
  let plus = 0;
  let minus = 0;
  let fractions = 0;
  let hasMonths = false;
  for (let unit = YEARS; unit < values.length; unit++) {
    const value = values[unit];
    if (value === undefined) continue;
    const length = lengths[unit as Unit];
    const isSmallCount = typeof value === "number" && (value | 0) === value && length >= 1;
    const ticks = isSmallCount ? value * length : termTicks(value, unit as Unit, lengths);
    if (!isSmallCount && ticks % 1) fractions++;
    if (ticks < 0) minus -= ticks;
    else plus += ticks;
    if (unit < WEEKS && ticks) hasMonths = true;
  }
  const isExact = plus + minus < (fractions ? MAX_WITH_QUARTERS : TWO_TO_THE_53);
  // The quarters of two terms would not add up to anything true.
  return isExact && fractions < 2 && !(hasMonths && plus && minus) ? plus - minus : NaN;
};
