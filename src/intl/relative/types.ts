import type { Width } from "../../locale/locale.js";
import type { RelativePart } from "../../print/relative-parts.js";
import type { Locales } from "../types.js";

/**
 * The singular name of a unit of `Intl.RelativeTimeFormat`.
 * @example
 * const unit: RelativeTimeUnit = "quarter";
 */
export type RelativeTimeUnit = "year" | "quarter" | "month" | "week" | "day" | "hour" | "minute" | "second";

/**
 * What `resolvedOptions` returns.
 * @example
 * new Intl.RelativeTimeFormat("en").resolvedOptions().numeric; // "always"
 */
export interface ResolvedRelativeTimeFormatOptions {
  locale: string;
  style: Width;
  numeric: "always" | "auto";
  numberingSystem: string;
}

/**
 * The options of `Intl.RelativeTimeFormat`.
 * @example
 * const options: RelativeTimeFormatOptions = { style: "short", numeric: "auto" };
 */
export interface RelativeTimeFormatOptions {
  /** `lookup` only drops subtags from a tag. `best fit` also knows related locales. Defaults to `best fit`. */
  localeMatcher?: "lookup" | "best fit" | undefined;
  /** The digits, such as `latn`. Defaults to the tag's, or else to the locale's usual ones. */
  numberingSystem?: string | undefined;
  /** How long the words are. Defaults to `long`. */
  style?: Width | undefined;
  /** `auto` has words such as "yesterday". Defaults to `always`. */
  numeric?: "always" | "auto" | undefined;
}

/**
 * An instance of `Intl.RelativeTimeFormat`.
 * @example
 * new Intl.RelativeTimeFormat("en").format(-2, "quarters"); // "2 quarters ago"
 */
export interface RelativeTimeFormat {
  format(value: number, unit: RelativeTimeUnit | `${RelativeTimeUnit}s`): string;
  formatToParts(
    value: number,
    unit: RelativeTimeUnit | `${RelativeTimeUnit}s`,
  ): RelativePart<RelativeTimeUnit>[];
  resolvedOptions(): ResolvedRelativeTimeFormatOptions;
}

/**
 * The `Intl.RelativeTimeFormat` constructor.
 * @example
 * const RelativeTimeFormat: RelativeTimeFormatConstructor = createRelativeTimeFormat([en]);
 */
export interface RelativeTimeFormatConstructor {
  readonly prototype: RelativeTimeFormat;
  new (locales?: Locales, options?: RelativeTimeFormatOptions): RelativeTimeFormat;
  supportedLocalesOf(locales?: Locales, options?: Pick<RelativeTimeFormatOptions, "localeMatcher">): string[];
}
