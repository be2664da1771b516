import { reject } from "../check/errors.js";
import { dataOf, type GeneratedLocale, type Locale, type UnitForms, type Width } from "./locale.js";

/**
 * A locale with relative-time wording too: the named export `relative` of its module.
 * @example
 * const locale: RelativeLocale = await loadLocale("de");
 */
export interface RelativeLocale extends Locale {
  /** Private: its shape may change in any release. */
  readonly relativeData: unknown;
}

/** In relative wording the quarter follows the seconds, in place of the smaller units. */
export const QUARTERS = 7;

/** The patterns of the past or of the future: a frame, such as "vor _", around a phrase for each unit. */
export interface Tense {
  readonly before: string;
  readonly after: string;
  /** By unit, from years to seconds. */
  readonly units: readonly UnitForms[];
  /** Whole patterns, since some locales have the root's in place of their own frame. */
  readonly quarter: UnitForms;
}

/** One width's wording. */
export interface RelativeWording {
  readonly past: Tense;
  readonly future: Tense;
  /** By unit, then by the count from -2 to 2: words such as "yesterday". */
  readonly words: readonly Readonly<Record<string, string | undefined>>[];
  /** The list that joins several units. Without one, the locale prints a single unit. */
  readonly list?: "unit" | "and";
}

export type RelativeData = Readonly<Record<Width, RelativeWording>>;

/** The `relative` export as it is generated. */
export interface GeneratedRelativeLocale extends GeneratedLocale, RelativeLocale {
  readonly data: GeneratedLocale["data"];
  readonly relativeData: RelativeData;
}

/** A locale's relative wording. */
export const relativeDataOf = (locale: Locale): RelativeData => {
  dataOf(locale);
  return (
    (locale as Partial<GeneratedRelativeLocale>).relativeData ||
    reject("locale", `the one of import { relative } from "cldr-duration/locale/${locale.tag}"`, locale)
  );
};
