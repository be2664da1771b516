import { type Decimal, fitZeros, isZero, placesOf, shiftPoint } from "../decimal/decimal.js";
import { integerDigitsOf } from "../decimal/integer-digits.js";
import { round } from "../decimal/round.js";
import { roundToIncrement } from "../decimal/round-to-increment.js";
import type { RoundingMode } from "../decimal/rounding-mode.js";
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

/** The fraction digits that it takes to show a count of significant ones. */
const placesToShow = (value: Decimal, count: number): number => Math.max(count - integerDigitsOf(value), 0);

const significanceRule = (
  placesAt: RoundingRule["placesAt"],
  minPlacesOf: NonNullable<RoundingRule["minPlacesOf"]>,
): RoundingRule => ({
  scaledIncrement: 1,
  placesAt,
  bySignificance: true,
  minPlacesOf,
  applyTo(value, mode, negative) {
    const integerDigits = integerDigitsOf(value);
    const rounded = roundAt(value, placesAt(integerDigits), mode, negative);
    return fitZeros(rounded, minPlacesOf(rounded, integerDigits));
  },
});

/** Rounds by the count of significant digits. */
export const significantRule = ({ min, max }: DigitRange): RoundingRule =>
  significanceRule(
    (integerDigits) => max - integerDigits,
    (rounded) => placesToShow(rounded, min),
  );

/** How a limit on significant digits refines one on fraction digits. */
export interface Refinement extends DigitRange {
  /** `relaxed` rounds by the limit that leaves more digits, and `strict` by the one that leaves fewer. */
  readonly priority: "relaxed" | "strict";
  /** Whether both minimums hold. If not, only that of the limit which rounded does. */
  readonly bothMinimums?: boolean;
}

/** Rounds by fraction or by significant digits. */
export const combinedRule = (fraction: DigitRange, significant: Refinement): RoundingRule => {
  const relaxed = significant.priority === "relaxed";
  const winner = relaxed ? Math.max : Math.min;
  return significanceRule(
    (integerDigits) => winner(fraction.max, significant.max - integerDigits),
    (rounded, integerDigits) => {
      const minSignificant = placesToShow(rounded, significant.min);
      if (significant.bothMinimums) return Math.max(fraction.min, minSignificant);
      const places = significant.max - integerDigits;
      // Where the limits tie, a carry into a new digit (9.99 to 10.0) makes the fraction's the finer one.
      const carried = places !== Infinity && !isZero(rounded) && integerDigitsOf(rounded) !== integerDigits;
      const significantIsFiner = places === fraction.max ? !carried : places > fraction.max;
      return significantIsFiner === relaxed ? minSignificant : fraction.min;
    },
  );
};

/** Rounds to multiples of `scaled` ÷ 10^places. */
export const incrementRule = (scaled: Decimal, places: number, minFraction: number): RoundingRule => ({
  scaledIncrement: +scaled,
  placesAt: () => places,
  minPlacesOf: minFraction ? () => minFraction : undefined,
  applyTo: (value, mode, negative) =>
    fitZeros(roundToIncrement(value, scaled, places, mode, negative), minFraction),
});

const withoutZeroFraction = (value: Decimal): Decimal => value.replace(/\.0+$/, "");

/** The same rule, but a fraction of only zeros is dropped. */
export const hideIfWhole = (rule: RoundingRule): RoundingRule => ({
  scaledIncrement: rule.scaledIncrement,
  placesAt: rule.placesAt,
  bySignificance: !!rule.bySignificance,
  minPlacesOf: (rounded, integerDigits) =>
    placesOf(withoutZeroFraction(rounded)) && (rule.minPlacesOf?.(rounded, integerDigits) || 0),
  applyTo: (value, mode, negative) => withoutZeroFraction(rule.applyTo(value, mode, negative)),
});
