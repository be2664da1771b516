import { rejectValue } from "../check/errors.js";
import { checkInteger, MAX_DIGITS, MAX_EXPONENT, TWO_TO_THE_53 } from "../check/limits.js";
import { oneOf } from "../check/options.js";
import { fromDigits, isZero, placesOf, toDigits } from "../decimal/decimal.js";
import { readDecimal } from "../decimal/read.js";
import { checkCurrency, currencyRule } from "./currency.js";
import {
  combinedRule,
  hideIfWhole,
  incrementRule,
  type Refinement,
  significantRule,
} from "./precision-rules.js";
import { reuseResults } from "./reuse.js";
import { type Precision as BasePrecision, fractionRule, type InternalPrecision } from "./rounding-rule.js";

/**
 * How many digits a number shows, and where it is rounded. Immutable.
 * @example
 * const precision: Precision = Precision.maxFraction(1);
 */
export type Precision = BasePrecision;

/**
 * A precision by fraction digits, which significant digits can refine.
 * @example
 * const precision: FractionPrecision = Precision.integer();
 */
export interface FractionPrecision extends BasePrecision {
  /**
   * Keeps more fraction digits where they are needed for `count` significant ones.
   * @example
   * Precision.integer().withMinDigits(2); // 3.142 is 3.1
   */
  withMinDigits(count: number): Precision;
  /**
   * Keeps no more than `count` significant digits.
   * @example
   * Precision.maxFraction(2).withMaxDigits(2); // 123.4 is 120
   */
  withMaxDigits(count: number): Precision;
  /**
   * Rounds by whichever limit keeps more digits (`relaxed`) or fewer (`strict`).
   * @example
   * Precision.maxFraction(1).withSignificantDigits(1, 3, "relaxed"); // 1.234 is 1.23
   */
  withSignificantDigits(min: number, max: number, priority: "relaxed" | "strict"): Precision;
}

/**
 * A precision by multiples of an increment.
 * @example
 * const precision: IncrementPrecision = Precision.increment(0.25);
 */
export interface IncrementPrecision extends BasePrecision {
  /**
   * Shows at least `count` fraction digits, in place of as many as the increment has.
   * @example
   * Precision.increment(0.5).withMinFraction(2); // 1.4 is 1.50
   */
  withMinFraction(count: number): Precision;
}

/**
 * A precision by the custom of a currency.
 * @example
 * const precision: CurrencyPrecision = Precision.currency("cash");
 */
export interface CurrencyPrecision extends BasePrecision {
  /**
   * Names the currency by its ISO 4217 code, whatever the formatter's own is.
   * @example
   * Precision.currency("cash").withCurrency("CHF"); // 1.23 is 1.25
   */
  withCurrency(code: string): Precision;
}

type RuleFor = InternalPrecision["ruleFor"];

/**
 * A frozen precision with its modifiers.
 * @param beneath The rule without any `trailingZeroDisplay`, so that a later one replaces an earlier one.
 */
const create = <Modifiers extends object>(
  ruleFor: RuleFor,
  modifiers: Modifiers,
  beneath = ruleFor,
): Modifiers & Precision => {
  const precision = Object.defineProperties(modifiers, { ruleFor: { value: ruleFor } }) as Modifiers &
    Precision;
  precision.trailingZeroDisplay = (display) => {
    const hide = oneOf("trailingZeroDisplay", display, ["auto", "hideIfWhole"]) === "hideIfWhole";
    return create(hide ? (currency) => hideIfWhole(beneath(currency)) : beneath, {}, beneath);
  };
  return Object.freeze(reuseResults(precision));
};

const fractionCount = (count: number, least = 0): number =>
  checkInteger("The count of fraction digits", count, least, MAX_DIGITS);

const significantCount = (count: number, least = 1): number =>
  checkInteger("The count of significant digits", count, least, MAX_DIGITS);

const byFraction = (min: number, max: number): FractionPrecision => {
  const fraction = { min, max };
  const refine = (significant: Refinement): Precision =>
    create(() => combinedRule(fraction, significant), {});
  const limit = (count: number, priority: Refinement["priority"]): Precision =>
    refine({ min: 1, max: significantCount(count), priority, bothMinimums: true });
  return create(() => fractionRule(min, max), {
    withMinDigits: (count: number) => limit(count, "relaxed"),
    withMaxDigits: (count: number) => limit(count, "strict"),
    withSignificantDigits: (least: number, most: number, priority: string) =>
      refine({
        min: significantCount(least),
        max: significantCount(most, least),
        priority: oneOf("priority", priority, ["relaxed", "strict"] as const),
      }),
  });
};

const bySignificant = (min: number, max: number): Precision =>
  create(() => significantRule({ min, max }), {});

/** Multiples of digits ÷ 10^places. Zeros at either end only make the division longer. */
const byIncrement = (digits: string, places: number): IncrementPrecision => {
  let end = digits.length;
  while (digits[end - 1] === "0") end--;
  const scaled = fromDigits(digits.slice(0, end), 0);
  checkInteger("The count of an increment's digits", scaled.length, 1, MAX_DIGITS);
  const withMin = (minFraction: number) => () =>
    incrementRule(scaled, places - digits.length + end, minFraction);
  return create(withMin(fractionCount(Math.max(places, 0))), {
    withMinFraction: (count: number) => create(withMin(fractionCount(count)), {}),
  });
};

/**
 * Makes `Precision` values, as ICU's `icu::number::Precision` does.
 * @example
 * new NumberFormatter(en, { precision: Precision.minMaxFraction(1, 2) }).format(1234.567); // "1,234.57"
 */
export const Precision = /* @__PURE__ */ Object.freeze(
  /* @__PURE__ */ reuseResults({
    /**
     * No fraction.
     * @example Precision.integer(); // 1.6 is 2
     */
    integer: (): FractionPrecision => byFraction(0, 0),
    /**
     * Exactly `count` fraction digits.
     * @example Precision.fixedFraction(2); // 1.5 is 1.50
     */
    fixedFraction: (count: number): FractionPrecision => byFraction(fractionCount(count), count),
    /**
     * At least `count` fraction digits, with no rounding.
     * @example Precision.minFraction(1); // 1 is 1.0
     */
    minFraction: (count: number): FractionPrecision => byFraction(fractionCount(count), Infinity),
    /**
     * At most `count` fraction digits.
     * @example Precision.maxFraction(1); // 1.26 is 1.3
     */
    maxFraction: (count: number): FractionPrecision => byFraction(0, fractionCount(count)),
    /**
     * From `min` to `max` fraction digits.
     * @example Precision.minMaxFraction(1, 2); // 1 is 1.0, and 1.234 is 1.23
     */
    minMaxFraction: (min: number, max: number): FractionPrecision =>
      byFraction(fractionCount(min), fractionCount(max, min)),
    /**
     * Exactly `count` significant digits.
     * @example Precision.fixedSignificantDigits(3); // 1.5 is 1.50
     */
    fixedSignificantDigits: (count: number): Precision => bySignificant(significantCount(count), count),
    /**
     * At least `count` significant digits, with no rounding.
     * @example Precision.minSignificantDigits(2); // 1 is 1.0
     */
    minSignificantDigits: (count: number): Precision => bySignificant(significantCount(count), Infinity),
    /**
     * At most `count` significant digits.
     * @example Precision.maxSignificantDigits(2); // 123 is 120
     */
    maxSignificantDigits: (count: number): Precision => bySignificant(1, significantCount(count)),
    /**
     * From `min` to `max` significant digits.
     * @example Precision.minMaxSignificantDigits(2, 3); // 1 is 1.0, and 1.234 is 1.23
     */
    minMaxSignificantDigits: (min: number, max: number): Precision =>
      bySignificant(significantCount(min), significantCount(max, min)),
    /**
     * Every digit, with no rounding.
     * @example Precision.unlimited(); // 1.23456789000 is 1.23456789
     */
    unlimited: (): Precision => create(() => fractionRule(0, Infinity), {}),
    /**
     * Multiples of `size`, with as many fraction digits as it has. A string's trailing zeros count.
     * @example Precision.increment("0.50"); // 1.3 is 1.50
     */
    increment(size: number | bigint | string): IncrementPrecision {
      const { negative, magnitude } = readDecimal("increment", size);
      if (negative || isZero(magnitude)) rejectValue("increment", "above zero", size);
      return byIncrement(toDigits(magnitude, 0), placesOf(magnitude));
    },
    /**
     * Multiples of mantissa × 10^magnitude. A mantissa of 2^53 or more must be a bigint.
     * @example Precision.incrementExact(5, -2); // 1.23 is 1.25
     */
    incrementExact(mantissa: number | bigint, magnitude: number): IncrementPrecision {
      if (typeof mantissa !== "bigint") checkInteger("mantissa", mantissa, 1, TWO_TO_THE_53 - 1);
      if (mantissa < 1) rejectValue("mantissa", "above zero", mantissa);
      return byIncrement(
        readDecimal("mantissa", mantissa).magnitude,
        -checkInteger("magnitude", magnitude, -MAX_DIGITS, MAX_EXPONENT),
      );
    },
    /**
     * A currency's rounding, for accounts (`standard`) or for coins and notes (`cash`).
     * @example Precision.currency("standard").withCurrency("JPY"); // 1.6 is 2
     */
    currency(usage: "standard" | "cash"): CurrencyPrecision {
      oneOf("usage", usage, ["standard", "cash"]);
      return create((currency) => currencyRule(currency, usage), {
        withCurrency(code: string) {
          const rule = currencyRule(checkCurrency(code), usage);
          return create(() => rule, {});
        },
      });
    },
  }),
);
