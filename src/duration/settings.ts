import { checkObject } from "../check/objects.js";
import { readOption } from "../check/options.js";
import { ROUNDING_MODES, type RoundingMode } from "../decimal/rounding-mode.js";
import { type ClockFields, dataOf, type Locale, type TextStyle } from "../locale/locale.js";
import { clockSeparatorOf, listOf, spaceListOf, unitTableOf } from "../locale/styles.js";
import { type Precision, type RoundingRule, readRule } from "../number/rounding-rule.js";
import type { Wording } from "../print/layout.js";
import { readSymbols } from "../print/symbols.js";
import { NO_UNITS, type UnitSet } from "../units/unit-set.js";
import { type ClockSettings, unitsOfClock } from "./clock.js";

/**
 * The options of `DurationFormatter`.
 * @example
 * const options: DurationOptions = { style: "digital", clock: "ms", padClock: true };
 * formatDuration({ seconds: 5 }, en, options); // "00:05"
 */
export interface DurationOptions {
  /**
   * How long the words are. `compact` is the shortest text that cannot be misread, and `digital` is a clock.
   * Defaults to `long`.
   */
  style?: TextStyle | "digital" | undefined;
  /**
   * The most fraction digits, or a `Precision`, for the smallest given field or a clock's seconds. By
   * default seconds and smaller units have up to 9, and a larger field's fraction is cut off.
   */
  precision?: Precision | number | undefined;
  /** How the smallest field is rounded. Defaults to `halfEven`, and to `trunc` in a clock. */
  roundingMode?: RoundingMode | undefined;
  /** Whether a negative duration is an error, or has one leading minus sign. Defaults to `throw`. */
  negative?: "throw" | "minus" | undefined;
  /** `show` prints the given fields that are zero, and here `all` does the same. Defaults to `omit`. */
  zeros?: "omit" | "show" | "all" | undefined;
  /** `and` joins with the language's "and", and `space` as the compact style does. Defaults to `unit`. */
  list?: "unit" | "and" | "space" | undefined;
  /**
   * In the digital style, these fields are shown even if they are not given. `dhms` makes days the clock's first
   * field. By default the duration chooses the clock's fields.
   */
  clock?: ClockFields | "dhms" | undefined;
  /** In the digital style, gives the first field two digits. Defaults to `false`. */
  padClock?: boolean | undefined;
  /** The digits: `latn`, or the locale's native system. Defaults to the locale's usual one. */
  numberingSystem?: string | undefined;
}

/** The options that `DurationFormatter` and `Humanizer` share, checked. */
export interface DurationSettings extends ClockSettings {
  readonly wording: Wording;
  /** The clocks whose first field has two digits. */
  readonly paddedClocks: readonly UnitSet[];
  readonly negative: "throw" | "minus";
  readonly zeros: NonNullable<DurationOptions["zeros"]>;
  readonly precision: RoundingRule | undefined;
  readonly roundingMode: RoundingMode | undefined;
}

const CLOCK_NAMES = ["hm", "ms", "hms", "dhms"] as const;

export const readDurationSettings = (
  locale: Locale,
  options: DurationOptions,
  defaultNegative: DurationSettings["negative"] = "throw",
): DurationSettings => {
  const data = dataOf(locale);
  checkObject("options", options);
  const style =
    readOption(options, "style", ["long", "short", "narrow", "compact", "digital"] as const) || "long";
  const digital = style === "digital";
  const textStyle = digital ? "narrow" : style;
  const list = readOption(options, "list", ["unit", "and", "space"] as const) || "unit";
  const clock = readOption(options, "clock", CLOCK_NAMES);
  const padded = readOption(options, "padClock", [false, true]) ? CLOCK_NAMES : data.paddedClocks || [];
  return {
    wording: {
      data,
      symbols: readSymbols(data, options),
      patterns: unitTableOf(data, style),
      list: list === "space" ? spaceListOf(data, textStyle) : listOf(data, list, textStyle),
      clockSeparator: clockSeparatorOf(data),
    },
    digital,
    namedClockUnits: clock ? unitsOfClock(clock) : NO_UNITS,
    paddedClocks: padded.map(unitsOfClock),
    negative: readOption(options, "negative", ["throw", "minus"] as const) || defaultNegative,
    zeros: readOption(options, "zeros", ["omit", "show", "all"] as const) || "omit",
    precision: readRule(options.precision),
    roundingMode: readOption(options, "roundingMode", ROUNDING_MODES),
  };
};
