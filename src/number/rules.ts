import { type Decimal, fitZeros, isZero, shiftPoint, truncate } from "../decimal/decimal.js";
import { type RoundingMode, round } from "../decimal/round.js";
import { roundToStep } from "../decimal/round-to-step.js";
import type { Quotient, RoundingRule } from "./rounding-rule.js";

/** The fewest and the most digits of one kind; the most may be `Infinity`. */
export interface DigitRange {
  readonly min: number;
  readonly max: number;
}

/** The fraction digits that show `count` significant ones; negative left of the point. */
const significantPlaces = (value: Decimal, count: number): number => {
  const integer = truncate(value);
  if (integer !== "0" || isZero(value)) return count - integer.length;
  return count + value.search(/[1-9]/) - 2;
};

/** Rounds at a place on either side of the point; -1 rounds to tens. */
const roundAt = (value: Decimal, places: number, mode: RoundingMode, negative: boolean): Decimal => {
  if (places >= 0) return round(value, places, mode, negative);
  return shiftPoint(round(shiftPoint(value, places), 0, mode, negative), -places);
};

/** Where a quotient that never ends is rounded, by a rule that would keep all of it. */
const ENDLESS_PLACES = 9;

const createRule = (
  basis: RoundingRule["basis"],
  maxDigits: number,
  applyTo: RoundingRule["applyTo"],
): RoundingRule => {
  function applyToQuotient(quotient: Quotient, mode: RoundingMode, negative: boolean): Decimal {
    if (maxDigits < Infinity) return applyTo(quotient(maxDigits), mode, negative);
    const value = quotient(0);
    const inexact = value.slice(-1) === "1";
    return applyTo(inexact ? round(value, ENDLESS_PLACES, mode, negative) : value, mode, negative);
  }
  return { applyTo, applyToQuotient, basis, maxDigits };
};

/** Rounds by the count of fraction digits. */
export const fractionRule = ({ min, max }: DigitRange): RoundingRule =>
  createRule("fraction", max, (value, mode, negative) => fitZeros(round(value, max, mode, negative), min));

/** Rounds by the count of significant digits. */
export const significantRule = ({ min, max }: DigitRange): RoundingRule =>
  createRule("significance", max, (value, mode, negative) => {
    const rounded = roundAt(value, significantPlaces(value, max), mode, negative);
    return fitZeros(rounded, Math.max(significantPlaces(rounded, min), 0));
  });

/**
 * Rounds by fraction or significant digits, whichever keeps more (`relaxed`) or fewer.
 * The winner also sets the trailing zeros, unless `keepMinFraction` holds the fraction's anyway.
 */
export const combinedRule = (
  fraction: DigitRange,
  significant: DigitRange,
  relaxed: boolean,
  keepMinFraction: boolean,
): RoundingRule => {
  const choose = relaxed ? Math.max : Math.min;
  const maxDigits = relaxed ? Math.max(fraction.max, significant.max) : significant.max;
  return createRule("significance", maxDigits, (value, mode, negative) => {
    let places = significantPlaces(value, significant.max);
    const rounded = roundAt(value, choose(fraction.max, places), mode, negative);
    // A carry into a new digit (9.99 to 10.0) breaks a tie between the two limits.
    if (places === fraction.max && !isZero(rounded) && significantPlaces(rounded, significant.max) !== places)
      places--;
    const minSignificant = Math.max(significantPlaces(rounded, significant.min), 0);
    if (keepMinFraction) return fitZeros(rounded, Math.max(fraction.min, minSignificant));
    const significantIsFiner = places >= fraction.max;
    return fitZeros(rounded, significantIsFiner === relaxed ? minSignificant : fraction.min);
  });
};

/** Rounds to multiples of step ÷ 10^places. */
export const incrementRule = (step: string, places: number, minFraction: number): RoundingRule =>
  createRule("step", Math.max(places, 0), (value, mode, negative) =>
    fitZeros(roundToStep(value, step, places, mode, negative), minFraction),
  );

/** The same rule, but a fraction of only zeros is dropped. */
export const hideIfWhole = ({ basis, maxDigits, applyTo }: RoundingRule): RoundingRule =>
  createRule(basis, maxDigits, (value, mode, negative) =>
    applyTo(value, mode, negative).replace(/\.0+$/, ""),
  );
