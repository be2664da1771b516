import { type AmountOptions, type AmountSettings, readAmountSettings } from "../amount/settings.js";
import { checkInteger, checkText, MAX_DIGITS } from "../check/limits.js";
import { checkObject } from "../check/objects.js";
import { readOption } from "../check/options.js";
import { clockUnitsFor } from "../duration/clock.js";
import { type DurationOptions, type DurationSettings, readDurationSettings } from "../duration/settings.js";
import type { Locale } from "../locale/locale.js";
import type { FieldChoice } from "../print/layout.js";
import type { Sign } from "../print/sign.js";
import { readUnits } from "../units/read-units.js";
import type { Scale } from "../units/scale.js";
import { DAYS, type DurationField, FIELDS, HOURS, MILLISECONDS } from "../units/unit.js";
import { ALL_UNITS, NO_UNITS, union } from "../units/unit-set.js";
import { type RoundingSettings, WHOLE_UNITS } from "./rounding.js";
import { createScale, type UnitSettings } from "./scale.js";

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
  /** With `false`, `minIntegerDigits` leaves the first field alone. Defaults to `true`. */
  padFirstField?: boolean | undefined;
  /** A frame such as `"< {0}"`, for the smallest result where an amount above zero would print as zero. */
  lessThan?: string | undefined;
  /** The text for NaN, an infinity, `null` and `undefined`, in place of an error. */
  placeholder?: string | undefined;
}

/** The sign that each kind of value is written with, if any. */
export interface Signs {
  readonly negative?: Sign;
  readonly zero?: Sign;
  readonly positive?: Sign;
}

/** The options of `Humanizer`, checked. */
export interface HumanizerSettings extends RoundingSettings {
  readonly amount: AmountSettings;
  readonly display: DurationSettings;
  readonly unitSettings: UnitSettings;
  /** For an amount that preserves no unit. */
  readonly scale: Scale;
  /** Whether `units` is not set, so that an amount's years, months and weeks are preserved. */
  readonly preserves: boolean;
  readonly placeholder: string | undefined;
  readonly signs: Signs;
  readonly padding: NonNullable<FieldChoice["padding"]>;
}

const SIGNS: Record<NonNullable<HumanizerOptions["signDisplay"]>, Signs> = {
  auto: { negative: "minusSign" },
  always: { negative: "minusSign", zero: "plusSign", positive: "plusSign" },
  exceptZero: { negative: "minusSign", positive: "plusSign" },
  never: {},
};

export const readHumanizerSettings = (locale: Locale, options: HumanizerOptions): HumanizerSettings => {
  checkObject("options", options);
  const { units: names, maxUnits = FIELDS.length, minIntegerDigits = 1, placeholder } = options;
  const signDisplay = readOption(options, "signDisplay", ["auto", "always", "exceptZero", "never"] as const);
  const display = readDurationSettings(locale, options, "minus");
  const { digital } = display;
  checkInteger("minIntegerDigits", minIntegerDigits, 1, MAX_DIGITS);
  const digits = digital ? 1 : minIntegerDigits;
  const preserves = names === undefined;
  const chosen = readUnits(preserves ? FIELDS.slice(digital ? HOURS : DAYS, MILLISECONDS) : names, FIELDS);
  const unitSettings: UnitSettings = {
    digital,
    namedClockUnits: display.namedClockUnits,
    // A clock leaves no field out, so those that complete it may be shown too.
    units: union(chosen, clockUnitsFor(chosen, display)),
    maxUnits: checkInteger("maxUnits", maxUnits, 1, Infinity),
    loneMilliseconds: preserves && !digital,
  };
  return {
    amount: readAmountSettings(options, preserves ? ALL_UNITS : chosen, ", unless placeholder is set"),
    display,
    unitSettings,
    scale: createScale(unitSettings, NO_UNITS),
    preserves,
    signs: SIGNS[signDisplay || "auto"],
    padding: [readOption(options, "padFirstField", [false, true]) === false ? 1 : digits, digits],
    precision: display.precision || WHOLE_UNITS,
    roundingMode: display.roundingMode || (digital ? "trunc" : "halfExpand"),
    placeholder: placeholder === undefined ? undefined : checkText("placeholder", placeholder),
  };
};
