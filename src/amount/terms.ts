import { multiply, subtract } from "../decimal/add.js";
import { compare } from "../decimal/compare.js";
import { isZero, truncate } from "../decimal/decimal.js";
import { divide } from "../decimal/divide.js";
import { readDecimal, type SignedDecimal } from "../decimal/read.js";
import { FIELDS, MONTHS, type Unit, WEEKS, YEARS } from "../units/unit.js";
import type { Measures } from "./measures.js";

/** An amount of any kind, taken apart but not yet summed. */
export interface Terms {
  /** By unit: what the amount gives in it, if anything. Each has a sign of its own, and is not yet checked. */
  readonly values: readonly unknown[];
  /** Set where the caller gave one number and no fields, so that an error names no field. */
  readonly isPlain?: boolean;
  readonly measures: Measures;
  /** The lengths that give another library's duration its own total, where those differ from `measures`. */
  readonly ownMeasures?: Measures;
}

/** Checks and reads one term. */
export const readTerm = ({ values, isPlain }: Terms, unit: Unit): SignedDecimal => {
  const value = values[unit] ?? 0;
  return readDecimal(isPlain ? "amount" : FIELDS[unit], typeof value === "string" ? value.trim() : value);
};

const mayBeNegative = (value: unknown): boolean =>
  typeof value === "string" ? value.indexOf("-") >= 0 : typeof value !== "number" || value < 0;

/** Years and months of opposite signs have one sum whatever their lengths: 2 years less 1 month are 1 year, 11 months. */
export const withMonthsOfOneSign = (terms: Terms): Terms => {
  const mayDiffer =
    terms.values[YEARS] && terms.values[MONTHS] && terms.values.slice(YEARS, WEEKS).some(mayBeNegative);
  if (!mayDiffer) return terms;
  const years = readTerm(terms, YEARS);
  const months = readTerm(terms, MONTHS);
  if (years.negative === months.negative || isZero(years.magnitude) || isZero(months.magnitude)) return terms;
  const yearsInMonths = multiply(years.magnitude, 12);
  const monthsWin = compare(months.magnitude, yearsInMonths) > 0;
  const total = monthsWin
    ? subtract(months.magnitude, yearsInMonths)
    : subtract(yearsInMonths, months.magnitude);
  const sign = (monthsWin ? months : years).negative ? "-" : "";
  const wholeYears = truncate(divide(total, 12, 0));
  const values = terms.values.slice();
  values[YEARS] = sign + wholeYears;
  values[MONTHS] = sign + subtract(total, multiply(wholeYears, 12));
  return { values, measures: terms.measures };
};
