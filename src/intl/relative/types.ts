import type { Width } from "../../locale/locale.js";
import type { RelativePart } from "../../print/relative-parts.js";
import type { Locales } from "../types.js";

type SingularUnit = "year" | "quarter" | "month" | "week" | "day" | "hour" | "minute" | "second";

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
  localeMatcher?: "lookup" | "best fit" | undefined;
  numberingSystem?: string | undefined;
  style?: Width | undefined;
  numeric?: "always" | "auto" | undefined;
}

/**
 * An instance of `Intl.RelativeTimeFormat`.
 * @example
 * new Intl.RelativeTimeFormat("en").format(-2, "quarters"); // "2 quarters ago"
 */
export interface RelativeTimeFormat {
  format(value: number, unit: SingularUnit | `${SingularUnit}s`): string;
  formatToParts(value: number, unit: SingularUnit | `${SingularUnit}s`): RelativePart<SingularUnit>[];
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
