import type { Locale, Width } from "../locale/locale.js";
import type { DurationPart } from "../print/duration-parts.js";
import type { DurationField } from "../units/unit.js";

type Optional<Shape> = { [Key in keyof Shape]?: Shape[Key] | undefined };

type UnitStyles = Record<"years" | "months" | "weeks" | "days", Width> &
  Record<"hours" | "minutes" | "seconds", Width | "numeric" | "2-digit"> &
  Record<"milliseconds" | "microseconds" | "nanoseconds", Width | "numeric">;

type UnitDisplays = Record<`${DurationField}Display`, "auto" | "always">;

/**
 * What `resolvedOptions` returns.
 * @example
 * new Intl.DurationFormat("en").resolvedOptions().hours; // "short"
 */
export interface ResolvedDurationFormatOptions extends UnitStyles, UnitDisplays {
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
export interface DurationFormatOptions extends Optional<Omit<ResolvedDurationFormatOptions, "locale">> {
  localeMatcher?: "lookup" | "best fit" | undefined;
}

/** A tag, an `Intl.Locale`, or a list of them. */
export type Locales = string | object | readonly (string | object)[] | undefined;

/** Integer fields, a `Temporal.Duration`, or an ISO 8601 duration. */
type DurationInput = Optional<Record<DurationField, number>> | string;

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
  /** Replaces an `Intl.DurationFormat` that is already there. */
  force?: boolean | undefined;
}
