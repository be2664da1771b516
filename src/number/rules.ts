import { type Decimal, fitZeros, isZero, shiftPoint } from "../decimal/decimal.js";
import { significantPlaces } from "../decimal/places.js";
import { type RoundingMode, round } from "../decimal/round.js";
import { roundToStep } from "../decimal/round-to-step.js";
import type { RoundingRule } from "./rounding-rule.js";

/** The fewest and the most digits of one kind; the most may be `Infinity`. */
export interface DigitRange {
  readonly min: number;
  readonly max: number;
}

/** Rounds at a place on either side of the point; -1 rounds to tens. */
const roundAt = (value: Decimal, places: number, mode: RoundingMode, negative: boolean): Decimal => {
  if (places >= 0) return round(value, places, mode, negative);
  return shiftPoint(round(shiftPoint(value, places), 0, mode, negative), -places);
};

const createRule = (
  basis: RoundingRule["basis"],
  maxDigits: number,
  applyTo: RoundingRule["applyTo"],
): RoundingRule => ({ basis, maxDigits, applyTo });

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
