import { add, subtract } from "../decimal/add.js";
import { compare } from "../decimal/compare.js";
import { isZero } from "../decimal/decimal.js";
import type { Lengths } from "../units/lengths.js";
import { type ByUnit, MONTHS, mapUnits, YEARS } from "../units/unit.js";
import { withoutDoubleError } from "./double-error.js";
import { type ExactTime, timeOf } from "./exact-time.js";
import { readTerm, type Terms } from "./terms.js";

/** An amount, summed in exact digits. */
export interface ExactSum {
  readonly negative: boolean;
  readonly total: ExactTime;
  /** By unit: the time that the amount gave in it, without its sign. */
  readonly times: Readonly<ByUnit<ExactTime>>;
  readonly lengths: Lengths;
}

/** Checks the terms, and sums them at any size. */
export const sumExact = (terms: Terms): ExactSum => {
  const { lengths, fixesMonths } = terms.measures;
  let plus = "0";
  let minus = "0";
  const times = mapUnits((unit) => {
    const value = terms.values[unit];
    const { negative, magnitude } = readTerm(terms, unit);
    if (isZero(magnitude)) return "0";
    const written = timeOf(magnitude, unit, lengths);
    const time = typeof value === "number" ? withoutDoubleError(written, value) : written;
    if (negative) minus = add(minus, time);
    else plus = add(plus, time);
    return time;
  });
  if (!fixesMonths && plus !== "0" && minus !== "0" && (times[YEARS] !== "0" || times[MONTHS] !== "0")) {
    throw new RangeError(
      "The sum of fields of both signs depends on the date if it has years or months; use durationBetween, or set daysPerMonth",
    );
  }
  const negative = compare(plus, minus) < 0;
  return { negative, total: negative ? subtract(minus, plus) : subtract(plus, minus), times, lengths };
};
