import { checkObject, rejectValue } from "../check/errors.js";
import { readOption } from "../check/options.js";
import { ROUNDING_MODES, type RoundingMode } from "../decimal/round.js";
import { type ClockFields, dataOf, type Locale, type Width } from "../locale/locale.js";
import { HOURS, MINUTES, UNIT_COUNT } from "../locale/units.js";
import { type Precision, type RoundingRule, readRule } from "../number/rounding-rule.js";
import { readSymbols } from "../number/symbols.js";
import { type Duration, isNonZero } from "./fields.js";
import { createPrinter, type PartLists, type Printer } from "./printer.js";

/**
 * The options of `DurationFormatter`.
 * @example
 * const options: DurationOptions = { style: "digital", clock: "ms", padClock: true };
 * formatDuration({ seconds: 5 }, en, options); // "00:05"
 */
export interface DurationOptions {
  /** Defaults to `long`. */
  style?: Width | "digital" | undefined;
  /** For the smallest given field, or a clock's seconds. Defaults to up to 9 fraction digits. */
  precision?: Precision | undefined;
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
export interface Settings {
  readonly isDigital: boolean;
  readonly clock: ClockFields | undefined;
  /** Whether text is no more than the fields that are not zero, joined, as the shortcuts make it. */
  readonly plain: boolean;
  readonly rule: RoundingRule | undefined;
  readonly mode: RoundingMode | undefined;
  readonly printer: Printer;
  /** Prints a rounded duration, with zeros and the sign as the options ask. */
  readonly printRounded: (duration: Duration, clock: ClockFields | undefined, parts?: PartLists) => string;
}

export const readSettings = (
  locale: Locale,
  options: DurationOptions,
  defaultNegative: "throw" | "minus",
): Settings => {
  const data = dataOf(locale);
  checkObject("options", options);
  const style = readOption(options, "style", ["long", "short", "narrow", "digital"] as const) || "long";
  const digital = style === "digital";
  const width = digital ? "narrow" : style;
  const onNegative = readOption(options, "negative", ["throw", "minus"]) || defaultNegative;
  const showZeros = readOption(options, "zeros", ["omit", "show"]) === "show";
  const padClock = readOption(options, "padClock", [false, true]);
  const printer = createPrinter(
    data,
    readSymbols(data, options),
    data.units[width],
    data.lists[readOption(options, "list", ["unit", "and"] as const) || "unit"][width],
    data.clock.separator,
  );

  function printRounded(duration: Duration, clock: ClockFields | undefined, parts?: PartLists): string {
    if (duration.negative && onNegative === "throw") {
      rejectValue("negative", '"minus" to print a negative duration', onNegative);
    }
    const { counts } = duration;
    const clockStart = clock ? (clock === "ms" ? MINUTES : HOURS) : UNIT_COUNT;
    const anyNonZero = counts.some(isNonZero);
    // With nothing else to print, the smallest field stays, and has no sign.
    const omitBefore = showZeros ? 0 : Math.min(clockStart, counts.length - (anyNonZero ? 0 : 1));
    for (let unit = 0; unit < omitBefore; unit++) {
      if (!isNonZero(counts[unit])) counts[unit] = undefined;
    }
    duration.negative &&= anyNonZero;
    return printer.print(
      duration,
      clockStart,
      padClock || data.clock.padded.indexOf(clock as ClockFields) >= 0,
      parts,
    );
  }

  return {
    isDigital: digital,
    clock: readOption(options, "clock", ["hm", "ms", "hms"] as const),
    plain: !digital && !showZeros,
    rule: readRule(options.precision),
    mode: readOption(options, "roundingMode", ROUNDING_MODES),
    printer,
    printRounded,
  };
};
