import { FIFTEEN_DIGITS, TWO_TO_THE_53 } from "../check/limits.js";
import { isGiven } from "../check/objects.js";
import { type Unit, WEEKS, YEARS } from "../units/unit.js";
import { WRITTEN_IN_DOUBLE } from "./double-error.js";
import type { TickLengths } from "./measures.js";
import type { Terms } from "./terms.js";
import { toTicks } from "./ticks.js";

/** A number that a double holds digit for digit: at most 16 characters, and a small exponent. */
const SHORT_DECIMAL = /^[-+]?(?=\.?\d)(?![\d.]{17})\d*(\.\d*)?(e[-+]?\d)?$/i;

/** The ticks that an amount gives in one unit, with their sign; see ticks.ts. */
export const termTicks = (value: unknown, unit: Unit, lengths: TickLengths): number | undefined => {
  const length = lengths[unit];
  if (typeof value === "number") return toTicks(value, length, lengths, WRITTEN_IN_DOUBLE);
  if (typeof value === "bigint") return toTicks(Number(value), length, lengths, FIFTEEN_DIGITS);
  if (!isGiven(value)) return 0;
  const text = typeof value === "string" && value.length < 32 ? value.trim() : "";
  return SHORT_DECIMAL.test(text) ? toTicks(parseFloat(text), length, lengths, FIFTEEN_DIGITS) : undefined;
};

/**
 * The sum of an amount's terms in ticks, with its sign, or `undefined` where doubles cannot be sure of it.
 * The caller then turns to shorter ticks, and at last to exact digits, which name what is wrong with a bad term.
 */
export const sumWhole = (values: Terms["values"], lengths: TickLengths): number | undefined => {
  let plus = 0;
  let minus = 0;
  let hasQuarters = false;
  for (let unit = values.length - 1; unit >= YEARS; unit--) {
    const value = values[unit];
    if (value === undefined) continue;
    let ticks: number | undefined = lengths[unit as Unit];
    // A small whole count needs none of the care that `termTicks` takes.
    if (typeof value === "number" && (value | 0) === value && ticks >= 1) ticks *= value;
    else {
      ticks = termTicks(value, unit as Unit, lengths);
      if (ticks === undefined) return undefined;
      if (ticks !== Math.floor(ticks)) {
        // The quarters of two terms have no true sum.
        if (hasQuarters) return undefined;
        hasQuarters = true;
      }
    }
    if (ticks < 0) minus -= ticks;
    else plus += ticks;
    // Months among fields of both signs may be an error. The loop comes to them last.
    if (unit < WEEKS && ticks && plus && minus) return undefined;
  }
  return plus + minus < (hasQuarters ? FIFTEEN_DIGITS : TWO_TO_THE_53) ? plus - minus : undefined;
};
