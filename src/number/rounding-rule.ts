import { reject } from "../check/errors.js";
import { checkInteger, MAX_DIGITS } from "../check/limits.js";
import { type Decimal, fitZeros } from "../decimal/decimal.js";
import { round } from "../decimal/round.js";
import type { RoundingMode } from "../decimal/rounding-mode.js";

/** What a `Precision` does. It travels in the value, so a bundle holds only the rules in use. */
export interface RoundingRule {
  /** Rounds, and leaves the trailing zeros that are to be shown. */
  readonly applyTo: (value: Decimal, mode: RoundingMode, negative: boolean) => Decimal;
  /** The results are the multiples of an increment, which is this integer ÷ 10^places. */
  readonly scaledIncrement: number;
  /** The increment's places for a value with so many digits before its point; `Infinity` if it never rounds. */
  readonly placesAt: (integerDigits: number) => number;
  /** Whether the increment depends on the size of the value. */
  readonly bySignificance?: boolean;
  /**
   * The fewest fraction digits that a result shows. A rule without this shows no trailing zeros.
   * @param integerDigits Those of the value before it was rounded.
   */
  readonly minPlacesOf?: ((rounded: Decimal, integerDigits: number) => number) | undefined;
}

/**
 * How many digits a number shows, and where it is rounded. Immutable.
 * @example
 * new NumberFormatter(en, { precision: Precision.fixedFraction(2) }).format(1); // "1.00"
 */
export interface Precision {
  /**
   * `hideIfWhole` drops a fraction that is all zeros.
   * @example
   * Precision.fixedFraction(2).trailingZeroDisplay("hideIfWhole"); // 1 is 1, and 1.5 is 1.50
   */
  trailingZeroDisplay(display: "auto" | "hideIfWhole"): Precision;
}

/** A precision with its private side. */
export interface InternalPrecision extends Precision {
  readonly ruleFor: (currency?: string) => RoundingRule;
}

/** Rounds to at most `max` fraction digits, and shows at least `min`. */
export const fractionRule = (min: number, max: number): RoundingRule => ({
  scaledIncrement: 1,
  placesAt: () => max,
  minPlacesOf: min ? () => min : undefined,
  applyTo: (value, mode, negative) => fitZeros(round(value, max, mode, negative), min),
});

/** The rule of the `precision` option, or `undefined` where it is not set. */
export const readRule = (
  precision: Precision | number | undefined,
  currency?: string,
): RoundingRule | undefined => {
  if (precision === undefined) return undefined;
  if (typeof precision === "number")
    return fractionRule(0, checkInteger("precision", precision, 0, MAX_DIGITS));
  const ruleFor = (precision as InternalPrecision | null)?.ruleFor;
  return ruleFor ? ruleFor(currency) : reject("precision", "a count of digits or a Precision", precision);
};
