import { checkObject } from "../check/objects.js";
import { readOption } from "../check/options.js";
import { ROUNDING_MODES, type RoundingMode } from "../decimal/round.js";
import { type ClockFields, dataOf, type Locale, type Width } from "../locale/locale.js";
import type { UnitSet } from "../locale/units.js";
import { type Precision, type RoundingRule, readRule } from "../number/rounding-rule.js";
import type { Signs } from "../number/sign.js";
import { readSymbols } from "../number/symbols.js";
import { CLOCKS, type ClockSettings } from "./clock.js";
import type { Printer } from "./layout.js";

/**
 * The options of `DurationFormatter`.
 * @example
 * const options: DurationOptions = { style: "digital", clock: "ms", padClock: true };
 * formatDuration({ seconds: 5 }, en, options); // "00:05"
 */
export interface DurationOptions {
  /** Defaults to `long`. */
  style?: Width | "digital" | undefined;
  /**
   * For the smallest given field, or a clock's seconds. A count is the most fraction digits.
   * Defaults to 9 from seconds down; a larger field's fraction is cut off.
   */
  precision?: Precision | number | undefined;
  /** Defaults to `halfEven`, and to `trunc` in a clock. */
  roundingMode?: RoundingMode | undefined;
  /** `minus` prints one leading sign. Defaults to `throw`. */
  negative?: "throw" | "minus" | undefined;
  /** `show` prints the given fields that are zero. Defaults to `omit`. */
  zeros?: "omit" | "show" | undefined;
  /** `and` joins with CLDR's standard list. Defaults to `unit`. */
  list?: "unit" | "and" | undefined;
  /** In the digital style, these fields count as given. */
  clock?: ClockFields | undefined;
  /** In the digital style, gives the first field two digits. */
  padClock?: boolean | undefined;
  /** `latn` or the locale's native system. Defaults to the locale's usual one. */
  numberingSystem?: string | undefined;
}

/** The options that `DurationFormatter` and `Humanizer` share, checked. */
export interface Settings extends Printer, ClockSettings {
  /** The clocks whose first field has two digits. */
  readonly padded: readonly UnitSet[];
  readonly negative: "throw" | "minus";
  readonly zeros: DurationOptions["zeros"];
  readonly precision: RoundingRule | undefined;
  readonly roundingMode: RoundingMode | undefined;
  signs: Signs;
}

const CLOCK_NAMES = ["hm", "ms", "hms"] as const;

export const readSettings = (
  locale: Locale,
  options: DurationOptions,
  defaultNegative: Settings["negative"] = "throw",
): Settings => {
  const data = dataOf(locale);
  checkObject("options", options);
  const style = readOption(options, "style", ["long", "short", "narrow", "digital"] as const) || "long";
  const digital = style === "digital";
  const width = digital ? "narrow" : style;
  const clock = readOption(options, "clock", CLOCK_NAMES);
  const padded = readOption(options, "padClock", [false, true]) ? CLOCK_NAMES : data.clock.padded;
  return {
    data,
    symbols: readSymbols(data, options),
    units: data.units[width],
    list: data.lists[readOption(options, "list", ["unit", "and"] as const) || "unit"][width],
    separator: data.clock.separator,
    layouts: {},
    texts: {},
    textCount: 0,
    digital,
    clock: clock ? CLOCKS[clock] : 0,
    padded: padded.map((name) => CLOCKS[name]),
    negative: readOption(options, "negative", ["throw", "minus"] as const) || defaultNegative,
    zeros: readOption(options, "zeros", ["omit", "show"] as const),
    precision: readRule(options.precision),
    roundingMode: readOption(options, "roundingMode", ROUNDING_MODES),
    signs: { negative: "minusSign" },
  };
};
