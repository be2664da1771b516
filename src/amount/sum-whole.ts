import { TWO_TO_THE_53 } from "../check/limits.js";
import { MONTHS, type Unit, YEARS } from "../units/unit.js";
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
  for (let unit = values.length - 1; unit >= YEARS; unit--) {
    const value = values[unit];
    if (value === undefined) continue;
    let ticks = lengths[unit as Unit];
    // A small whole count needs none of the care that `termTicks` takes.
    if (typeof value === "number" && (value | 0) === value && ticks >= 1) ticks *= value;
    else {
      ticks = termTicks(value, unit as Unit, lengths);
      if (ticks !== Math.floor(ticks)) fractions++;
    }
    if (ticks < 0) minus -= ticks;
    else plus += ticks;
  }
  const isExact = plus + minus < (fractions ? MAX_WITH_QUARTERS : TWO_TO_THE_53);
  // Months among fields of both signs have no sum, and the quarters of two terms have no true one.
  const hasNoSum =
    plus && minus && (termTicks(values[YEARS], YEARS, lengths) || termTicks(values[MONTHS], MONTHS, lengths));
  return isExact && fractions < 2 && !hasNoSum ? plus - minus : NaN;
};
