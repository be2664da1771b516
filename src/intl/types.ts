import type { Locale, Width } from "../locale/locale.js";
import type { DurationPart } from "../print/duration-parts.js";
import type { DurationField } from "../units/unit.js";

/**
 * What `resolvedOptions` returns.
 * @example
 * new Intl.DurationFormat("en").resolvedOptions().hours; // "short"
 */
export interface ResolvedDurationFormatOptions
  extends Record<"years" | "months" | "weeks" | "days", Width>,
    Record<"hours" | "minutes" | "seconds", Width | "numeric" | "2-digit">,
    Record<"milliseconds" | "microseconds" | "nanoseconds", Width | "numeric">,
    Record<`${DurationField}Display`, "auto" | "always"> {
  locale: string;
  numberingSystem: string;
  style: Width | "digital";
  fractionalDigits?: 0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9;
}

/**
 * The options of `Intl.DurationFormat`.
 * @example
 * const options: DurationFormatOptions = { style: "digital", hoursDisplay: "auto" };
 */
export interface DurationFormatOptions {
  /** `lookup` only drops subtags from a tag. `best fit` also knows related locales. Defaults to `best fit`. */
  localeMatcher?: "lookup" | "best fit" | undefined;
  /** The digits, such as `latn`. Defaults to the tag's, or else to the locale's usual ones. */
  numberingSystem?: string | undefined;
  /** The style of every field that has none of its own. Defaults to `short`. */
  style?: Width | "digital" | undefined;
  /**
   * The fraction digits of a field that has smaller ones as its fraction. By default it has as many as it
   * needs.
   */
  fractionalDigits?: 0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9 | undefined;
  /** How years are written. Defaults to `style`, or to `short` in the digital style. */
  years?: Width | undefined;
  /** Whether zero years are shown. Defaults to `always` if `years` is set, or else to `auto`. */
  yearsDisplay?: "auto" | "always" | undefined;
  /** How months are written. Defaults to `style`, or to `short` in the digital style. */
  months?: Width | undefined;
  /** Whether zero months are shown. Defaults to `always` if `months` is set, or else to `auto`. */
  monthsDisplay?: "auto" | "always" | undefined;
  /** How weeks are written. Defaults to `style`, or to `short` in the digital style. */
  weeks?: Width | undefined;
  /** Whether zero weeks are shown. Defaults to `always` if `weeks` is set, or else to `auto`. */
  weeksDisplay?: "auto" | "always" | undefined;
  /** How days are written. Defaults to `style`, or to `short` in the digital style. */
  days?: Width | undefined;
  /** Whether zero days are shown. Defaults to `always` if `days` is set, or else to `auto`. */
  daysDisplay?: "auto" | "always" | undefined;
  /** How hours are written. Defaults to `style`, or to `numeric` in the digital style. */
  hours?: Width | "numeric" | "2-digit" | undefined;
  /** Whether zero hours are shown. Defaults to `always` in a clock or if `hours` is set, or else to `auto`. */
  hoursDisplay?: "auto" | "always" | undefined;
  /** How minutes are written. Defaults to `style`, or to `2-digit` after a numeric field. */
  minutes?: Width | "numeric" | "2-digit" | undefined;
  /**
   * Whether zero minutes are shown. Defaults to `always` in a clock or if `minutes` is set, or else to
   * `auto`.
   */
  minutesDisplay?: "auto" | "always" | undefined;
  /** How seconds are written. Defaults to `style`, or to `2-digit` after a numeric field. */
  seconds?: Width | "numeric" | "2-digit" | undefined;
  /**
   * Whether zero seconds are shown. Defaults to `always` in a clock or if `seconds` is set, or else to
   * `auto`.
   */
  secondsDisplay?: "auto" | "always" | undefined;
  /** How milliseconds are written. Defaults to `style`, or to a fraction after a numeric field. */
  milliseconds?: Width | "numeric" | undefined;
  /**
   * Whether zero milliseconds are shown. Defaults to `always` if `milliseconds` is set to a width, or else
   * to `auto`.
   */
  millisecondsDisplay?: "auto" | "always" | undefined;
  /** How microseconds are written. Defaults to `style`, or to a fraction after a numeric field. */
  microseconds?: Width | "numeric" | undefined;
  /**
   * Whether zero microseconds are shown. Defaults to `always` if `microseconds` is set to a width, or else
   * to `auto`.
   */
  microsecondsDisplay?: "auto" | "always" | undefined;
  /** How nanoseconds are written. Defaults to `style`, or to a fraction after a numeric field. */
  nanoseconds?: Width | "numeric" | undefined;
  /**
   * Whether zero nanoseconds are shown. Defaults to `always` if `nanoseconds` is set to a width, or else to
   * `auto`.
   */
  nanosecondsDisplay?: "auto" | "always" | undefined;
}

/**
 * A tag, an `Intl.Locale`, or a list of them.
 * @example
 * const requested: Locales = ["de-CH", "en"];
 */
export type Locales = string | object | readonly (string | object)[] | undefined;

/**
 * Integer fields, a `Temporal.Duration`, or an ISO 8601 duration.
 * @example
 * const duration: DurationInput = { hours: 1, minutes: 30 };
 */
export type DurationInput = { [Field in DurationField]?: number | undefined } | string;

/**
 * An instance of `Intl.DurationFormat`.
 * @example
 * new Intl.DurationFormat("en").format({ days: 23, hours: 22 }); // "23 days, 22 hr"
 */
export interface DurationFormat {
  format(duration: DurationInput): string;
  formatToParts(duration: DurationInput): DurationPart[];
  resolvedOptions(): ResolvedDurationFormatOptions;
}

/**
 * The `Intl.DurationFormat` constructor.
 * @example
 * const DurationFormat: DurationFormatConstructor = createDurationFormat([en]);
 */
export interface DurationFormatConstructor {
  readonly prototype: DurationFormat;
  new (locales?: Locales, options?: DurationFormatOptions): DurationFormat;
  supportedLocalesOf(locales?: Locales, options?: Pick<DurationFormatOptions, "localeMatcher">): string[];
}

/**
 * The options of `createDurationFormat`.
 * @example
 * createDurationFormat([en, de], { defaultLocale: "de" });
 */
export interface CreateOptions {
  /** For requests that match nothing: one of the locales, or its tag. Defaults to the first. */
  defaultLocale?: Locale | string | undefined;
}

/**
 * The options of `installDurationFormat`.
 * @example
 * installDurationFormat([en], { force: true });
 */
export interface InstallOptions extends CreateOptions {
  /** Replaces a constructor that `Intl` already has. Defaults to `false`. */
  force?: boolean | undefined;
}
