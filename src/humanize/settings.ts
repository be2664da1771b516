import { checkInteger, checkText, MAX_DIGITS } from "../check/limits.js";
import { readOption } from "../check/options.js";
import type { RoundingMode } from "../decimal/round.js";
import { CLOCKS, clockOf } from "../duration/clock.js";
import { type DurationOptions, readSettings, type Settings } from "../duration/settings.js";
import type { Locale } from "../locale/locale.js";
import {
  DAYS,
  type DurationField,
  FIELDS,
  HOURS,
  MILLISECONDS,
  readUnits,
  SECONDS,
  UNIT_COUNT,
  type Unit,
  unitNamed,
  WEEKS,
} from "../locale/units.js";
import { fractionRule, type RoundingRule } from "../number/rounding-rule.js";
import type { Signs } from "../number/sign.js";
import type { Reading } from "./amount.js";
import { createLadder, type Rung } from "./balance-double.js";
import { type LengthOptions, readLengths } from "./lengths.js";
import type { Scale } from "./scale.js";

/**
 * The options of `durationTotal`, which say what an amount means.
 * @example
 * const options: AmountOptions = { inputUnit: "days", hoursPerDay: 8 };
 * durationTotal(1.5, "hours", options); // 12
 */
export interface AmountOptions extends LengthOptions {
  /** What a plain number counts. Defaults to `milliseconds`. */
  inputUnit?: DurationField | undefined;
}

/**
 * The options of `Humanizer`. Of those that `DurationFormatter` has too, `precision` is that of the
 * last unit and defaults to 0, `roundingMode` defaults to `halfExpand` (`trunc` in the digital
 * style), and `negative` to `minus`.
 * @example
 * const options: HumanizerOptions = { units: ["hours", "minutes"], style: "narrow" };
 * humanize("P2DT45M", en, options); // "48h 45m"
 */
export interface HumanizerOptions extends DurationOptions, AmountOptions {
  /** The fields that may be shown. Defaults to days to seconds; in the digital style, hours to seconds. */
  units?: readonly DurationField[] | undefined;
  /** Shows at most this many adjacent entries of `units`, from the largest that is not zero. */
  maxUnits?: number | undefined;
  /** `always` and `exceptZero` add a plus sign, and `never` drops the minus. Defaults to `auto`. */
  signDisplay?: "auto" | "always" | "exceptZero" | "never" | undefined;
  /** Pads each field of a text style with zeros. Defaults to 1. */
  minIntegerDigits?: number | undefined;
  /** The text for NaN, an infinity, `null` and `undefined`, in place of an error. */
  placeholder?: string | undefined;
}

/** The options of `Humanizer`, checked. */
export interface HumanizerSettings extends Reading {
  /** For laying out and printing. */
  readonly display: Settings;
  readonly scale: Scale;
  /** Whether `units` is not set, so that the years, months and weeks of the input are kept. */
  readonly defaultUnits: boolean;
  readonly precision: RoundingRule;
  readonly roundingMode: RoundingMode;
  readonly placeholder: string | undefined;
  ladder?: Rung | undefined;
}

const SIGNS: Record<NonNullable<HumanizerOptions["signDisplay"]>, Signs> = {
  auto: { negative: "minusSign" },
  always: { negative: "minusSign", zero: "plusSign", positive: "plusSign" },
  exceptZero: { negative: "minusSign", positive: "plusSign" },
  never: {},
};

export const readInputUnit = (options: AmountOptions): Unit =>
  unitNamed(readOption(options, "inputUnit", FIELDS) || "milliseconds");

export const readHumanizerSettings = (locale: Locale, options: HumanizerOptions): HumanizerSettings => {
  const display = readSettings(locale, options, "minus");
  const { digital, clock } = display;
  const { units: names, maxUnits = UNIT_COUNT, minIntegerDigits = 1, placeholder } = options;
  const signDisplay = readOption(options, "signDisplay", ["auto", "always", "exceptZero", "never"] as const);
  display.signs = SIGNS[signDisplay || "auto"];
  checkInteger("minIntegerDigits", minIntegerDigits, 1, MAX_DIGITS);
  if (!digital) display.minIntegerDigits = minIntegerDigits;

  const defaultUnits = names === undefined;
  const chosen = readUnits(defaultUnits ? FIELDS.slice(digital ? HOURS : DAYS, MILLISECONDS) : names, FIELDS);
  // A clock has no gaps, so the fields that fill them may be shown too.
  const fullClock = clockOf(chosen, display);
  const units = chosen | fullClock;

  const settings: HumanizerSettings = {
    display,
    scale: {
      units,
      maxUnits: checkInteger("maxUnits", maxUnits, 1, Infinity),
      alone: defaultUnits && !digital ? 1 << MILLISECONDS : 0,
      uncut: fullClock && clock,
      clock: fullClock >> SECONDS ? CLOCKS.ms : fullClock,
    },
    defaultUnits,
    inputUnit: readInputUnit(options),
    lengths: readLengths(options),
    keepsMonths: defaultUnits || units % (1 << WEEKS) > 0,
    precision: display.precision || fractionRule(0, 0),
    roundingMode: display.roundingMode || (digital ? "trunc" : "halfExpand"),
    placeholder: placeholder === undefined ? undefined : checkText("placeholder", placeholder),
  };
  settings.ladder = createLadder(settings);
  return settings;
};
