import type { AmountOptions } from "../amount/settings.js";
import { checkInteger, checkText, MAX_DIGITS } from "../check/limits.js";
import { readOption } from "../check/options.js";
import type { RoundingMode } from "../decimal/rounding-mode.js";
import { type DurationOptions, type DurationSettings, readDurationSettings } from "../duration/settings.js";
import type { Locale } from "../locale/locale.js";
import type { Precision } from "../number/rounding-rule.js";
import { withChanges } from "../objects/with-changes.js";
import type { FieldChoice } from "../print/layout.js";
import type { Sign } from "../print/sign.js";
import type { DurationField } from "../units/unit.js";
import { readSplitSettings, type SplitSettings } from "./split-settings.js";

/**
 * The options of `humanize`, `Humanizer` and `humanizeRange`.
 * @example
 * const options: HumanizerOptions = { units: ["hours", "minutes"], style: "narrow" };
 * humanize("P2DT45M", en, options); // "48h 45m"
 */
export interface HumanizerOptions extends DurationOptions, AmountOptions {
  /** The fields that may be shown. Defaults to days to seconds; in the digital style, hours to seconds, unless `clock` has days. */
  units?: readonly DurationField[] | undefined;
  /**
   * Shows at most this many adjacent entries of `units`, from the largest that is not zero. Defaults to all.
   */
  maxUnits?: number | undefined;
  /** The most fraction digits of the last unit, or a `Precision` for it. Defaults to 0. */
  precision?: Precision | number | undefined;
  /** How the last unit is rounded. Defaults to `halfExpand`, and to `trunc` in the digital style. */
  roundingMode?: RoundingMode | undefined;
  /** Whether a negative amount has one leading minus sign, or is an error. Defaults to `minus`. */
  negative?: "throw" | "minus" | undefined;
  /**
   * `show` also prints the units that are zero, from the largest that is not. `all` prints leading zeros too,
   * as far as `maxUnits` has room. Defaults to `omit`.
   */
  zeros?: "omit" | "show" | "all" | undefined;
  /** `always` and `exceptZero` add a plus sign, and `never` drops the minus. Defaults to `auto`. */
  signDisplay?: "auto" | "always" | "exceptZero" | "never" | undefined;
  /** Pads each field of a text style with zeros, to this many digits. Defaults to 1. */
  minIntegerDigits?: number | undefined;
  /** With `false`, `minIntegerDigits` leaves the first field alone. Defaults to `true`. */
  padFirstField?: boolean | undefined;
  /**
   * For an amount that would print as zero but is not: a text, or a frame such as `"< {0}"` for the smallest
   * result. By default it prints as zero.
   */
  lessThan?: string | undefined;
  /**
   * The text for NaN, an infinity, `null`, `undefined`, a blank string and an invalid duration. By default
   * those are errors.
   */
  placeholder?: string | undefined;
}

/** The sign that each kind of value is written with, if any. */
export interface Signs {
  readonly negative?: Sign;
  readonly zero?: Sign;
  readonly positive?: Sign;
}

/** The options of `Humanizer`, checked. */
export interface HumanizerSettings extends SplitSettings {
  readonly display: DurationSettings;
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
  const display = readDurationSettings(locale, options, "minus");
  const { minIntegerDigits = 1, placeholder } = options;
  checkInteger("minIntegerDigits", minIntegerDigits, 1, MAX_DIGITS);
  const digits = display.digital ? 1 : minIntegerDigits;
  return withChanges(
    readSplitSettings(options, display, ", unless placeholder is set") as HumanizerSettings,
    {
      display,
      signs:
        SIGNS[
          readOption(options, "signDisplay", ["auto", "always", "exceptZero", "never"] as const) || "auto"
        ],
      padding: [readOption(options, "padFirstField", [false, true]) === false ? 1 : digits, digits],
      placeholder: placeholder === undefined ? undefined : checkText("placeholder", placeholder),
    },
  );
};
