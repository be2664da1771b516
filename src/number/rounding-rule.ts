import { reject } from "../check/errors.js";
import type { Decimal } from "../decimal/decimal.js";
import type { RoundingMode } from "../decimal/round.js";

/** A quotient as `divide` gives it, which reaches its first significant digit with no extra places. */
export type Quotient = (extraPlaces: number) => Decimal;

/** What a `Precision` does. It travels in the value, so a bundle holds only the rules in use. */
export interface RoundingRule {
  /** Rounds, and leaves the trailing zeros that are to be shown. */
  readonly applyTo: (value: Decimal, mode: RoundingMode, negative: boolean) => Decimal;
  /** As `applyTo`, for a quotient that can be worked out to any count of extra places. */
  readonly applyToQuotient: (quotient: Quotient, mode: RoundingMode, negative: boolean) => Decimal;
  /** What decides where a value is rounded. */
  readonly basis: "fraction" | "significance" | "step";
  /** The most fraction or significant digits that it keeps; `Infinity` if it never rounds. */
  readonly maxDigits: number;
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

/** The rule of the `precision` option, or `undefined` where it is not set. */
export const readRule = (precision: Precision | undefined, currency?: string): RoundingRule | undefined => {
  if (precision === undefined) return undefined;
  const ruleFor = (precision as InternalPrecision | null)?.ruleFor;
  return ruleFor
    ? ruleFor(currency)
    : reject("precision", "a Precision, such as Precision.integer()", precision);
};
