import { checkInteger, MAX_DIGITS } from "../check/limits.js";
import { checkObject } from "../check/objects.js";
import { readOption } from "../check/options.js";
import { isZero, truncate, zeros } from "../decimal/decimal.js";
import { type Numeric, readDecimal } from "../decimal/read.js";
import { ROUNDING_MODES, type RoundingMode } from "../decimal/rounding-mode.js";
import {
  dataOf,
  type Locale,
  type LocaleData,
  type NumberSymbols,
  ROOT_SYMBOLS,
  TEXT_STYLES,
  type TextStyle,
  type UnitForms,
} from "../locale/locale.js";
import { unitFormsOf } from "../locale/styles.js";
import { writeField } from "../print/field.js";
import { type NumberPart, type Writer, writeParts, writeText } from "../print/parts.js";
import { fillPattern } from "../print/pattern.js";
import { type Sign, writeSign } from "../print/sign.js";
import { readSymbols } from "../print/symbols.js";
import { type DurationUnit, FIELDS, singular, unitNamed } from "../units/unit.js";
import { checkCurrency } from "./currency.js";
import { type FormattedNumber, formattedNumber } from "./formatted-number.js";
import { fractionRule, type Precision, type RoundingRule, readRule } from "./rounding-rule.js";

const SIGN_DISPLAYS = ["auto", "always", "never", "exceptZero", "negative"] as const;
const GROUPINGS = ["auto", "always", "min2", "off"] as const;

/**
 * The options of `NumberFormatter`.
 * @example
 * const options: NumberFormatterOptions = { unit: "hour", unitWidth: "long" };
 */
export interface NumberFormatterOptions {
  /** The most fraction digits, or a `Precision`. Defaults to 6. */
  precision?: Precision | number | undefined;
  /** How a value between two results is rounded. Defaults to `halfEven`. */
  roundingMode?: RoundingMode | undefined;
  /** When digits are grouped. `min2` leaves 1234 ungrouped. Defaults to `auto`, which follows the locale. */
  grouping?: (typeof GROUPINGS)[number] | undefined;
  /** Pads with leading zeros, to this many digits. Defaults to 1. */
  minIntegerDigits?: number | undefined;
  /** When a sign is printed, as in `Intl.NumberFormat`. Defaults to `auto`. */
  signDisplay?: (typeof SIGN_DISPLAYS)[number] | undefined;
  /** A duration unit to print with the number. By default there is none. */
  unit?: DurationUnit | undefined;
  /** How long the unit's name is. Defaults to `short`. */
  unitWidth?: TextStyle | undefined;
  /** An ISO 4217 code for `Precision.currency`. No symbol is printed. By default there is none. */
  currency?: string | undefined;
  /** The digits: `latn`, or the locale's native system. Defaults to the locale's usual one. */
  numberingSystem?: string | undefined;
}

/** A value as it is shown: rounded digits, or one of the two symbols that stand in for them. */
interface Rounded {
  readonly negative: boolean;
  readonly magnitude: string;
  readonly symbol?: "nan" | "infinity";
}

const signOf = (
  { negative, magnitude, symbol }: Rounded,
  display: NumberFormatterOptions["signDisplay"],
): Sign | undefined => {
  if (display === "never") return undefined;
  const hiddenForZero = display === "exceptZero" || display === "negative";
  if (hiddenForZero && symbol !== "infinity" && isZero(magnitude)) return undefined;
  if (negative) return "minusSign";
  return display === "always" || display === "exceptZero" ? "plusSign" : undefined;
};

/** The options of `NumberFormatter`, checked. */
interface NumberSettings {
  readonly data: LocaleData;
  readonly symbols: NumberSymbols;
  readonly rule: RoundingRule;
  readonly mode: RoundingMode;
  readonly signDisplay: NumberFormatterOptions["signDisplay"];
  readonly minIntegerDigits: number;
  readonly minGrouping: number;
  readonly forms: UnitForms | undefined;
}

const readNumberSettings = (locale: Locale, options: NumberFormatterOptions): NumberSettings => {
  const data = dataOf(locale);
  checkObject("options", options);
  const { currency, minIntegerDigits = 1 } = options;
  const symbols = readSymbols(data, options);
  const usual = symbols.groupSizes[2];
  const grouping = readOption(options, "grouping", GROUPINGS) || "auto";
  const unit = readOption(options, "unit", FIELDS.map(singular));
  const width = readOption(options, "unitWidth", TEXT_STYLES) || "short";
  return {
    data,
    symbols,
    rule:
      readRule(options.precision, currency === undefined ? undefined : checkCurrency(currency)) ||
      fractionRule(0, 6),
    mode: readOption(options, "roundingMode", ROUNDING_MODES) || "halfEven",
    signDisplay: readOption(options, "signDisplay", SIGN_DISPLAYS),
    minIntegerDigits: checkInteger("minIntegerDigits", minIntegerDigits, 1, MAX_DIGITS),
    minGrouping: { auto: usual, always: 1, min2: Math.max(usual, 2), off: Infinity }[grouping],
    forms: unit && unitFormsOf(data, width, unitNamed(`${unit}s`)),
  };
};

const roundValue = (value: Numeric, { rule, mode }: NumberSettings): Rounded => {
  if (typeof value === "number" && !isFinite(value)) {
    const symbol = isNaN(value) ? "nan" : "infinity";
    return { negative: value < 0, magnitude: String(Math.abs(value)), symbol };
  }
  const { negative, magnitude } = readDecimal("value", value);
  return { negative, magnitude: rule.applyTo(magnitude, mode, negative) };
};

const printValue = (value: Rounded, settings: NumberSettings, write: Writer): string => {
  const { magnitude, symbol } = value;
  const { symbols, forms, minIntegerDigits, minGrouping } = settings;
  const sign = signOf(value, settings.signDisplay);
  if (!symbol) return writeField(settings, { forms, sign, minIntegerDigits, minGrouping }, magnitude, write);
  const writeSymbol = (): string =>
    writeSign(sign, symbols, write) + write(symbol, symbols[symbol] || ROOT_SYMBOLS[symbol]);
  return forms ? fillPattern(forms.other, write, writeSymbol) : writeSymbol();
};

/**
 * Formats numbers with ICU's digits, exactly and without `Intl`.
 * @example
 * new NumberFormatter(de).format(1234.5); // "1.234,5"
 * new NumberFormatter(en, { unit: "hour", unitWidth: "long" }).format(2.5); // "2.5 hours"
 */
export class NumberFormatter {
  private readonly settings: NumberSettings;

  constructor(locale: Locale, options: NumberFormatterOptions = {}) {
    this.settings = readNumberSettings(locale, options);
  }

  /**
   * The value as text.
   * @example
   * new NumberFormatter(en).format("12345678901234567890.5"); // "12,345,678,901,234,567,890.5"
   */
  format(value: Numeric): string {
    return printValue(roundValue(value, this.settings), this.settings, writeText);
  }

  /**
   * The pieces of the text, as `Intl.NumberFormat` gives them.
   * @example
   * new NumberFormatter(en).formatToParts(-1);
   * // [{ type: "minusSign", value: "-" }, { type: "integer", value: "1" }]
   */
  formatToParts(value: Numeric): NumberPart[] {
    const parts: NumberPart[] = [];
    printValue(roundValue(value, this.settings), this.settings, writeParts(parts));
    return parts;
  }

  /**
   * The text, with the rounded number and the positions of its fields.
   * @example
   * new NumberFormatter(de).formatToValue(1234.5).toDecimalNumber(); // "1234.5"
   */
  formatToValue(value: Numeric): FormattedNumber {
    const rounded = roundValue(value, this.settings);
    const parts: NumberPart[] = [];
    const text = printValue(rounded, this.settings, writeParts(parts));
    const { negative, magnitude, symbol } = rounded;
    const padding = symbol ? "" : zeros(this.settings.minIntegerDigits - truncate(magnitude).length);
    return formattedNumber(text, parts, (negative ? "-" : "") + padding + magnitude);
  }
}
