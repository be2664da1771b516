import { reject } from "../check/errors.js";
import {
  type ByStyle,
  dataOf,
  type GeneratedLocale,
  type Locale,
  type TextStyle,
  type UnitForms,
} from "./locale.js";

/**
 * A locale with relative-time wording too: the named export `relative` of its module.
 * @example
 * const locale: RelativeLocale = await loadLocale("de");
 */
export interface RelativeLocale extends Locale {
  /** Private: its shape may change in any release. */
  readonly relativeData?: unknown;
  /** Only the type has this. It is what TypeScript names as missing from a locale's default export. */
  readonly "the export `relative`: import { relative } from cldr-duration/locale/<tag>": unknown;
}

/** In relative wording the quarter follows the seconds, in place of the smaller units. */
export const QUARTERS = 7;

/** The patterns of the past or of the future: a frame, such as "vor _", around a phrase for each unit. */
export interface Tense {
  readonly before: string;
  readonly after: string;
  /** By unit, from years to seconds. */
  readonly units: readonly UnitForms[];
  /** The same for whole counts, where CLDR's have a digit that only a fraction needs. */
  readonly wholeCountUnits?: readonly UnitForms[];
  /** Set for an app's own frame. The phrases are then joined as those of durations are. */
  readonly framesDuration?: boolean;
  /** The forms that such a frame takes, where they are not those of durations. */
  readonly inflected?: readonly UnitForms[] | undefined;
  /** In an app's own wording: the tense as it is generated. */
  readonly original?: Tense;
  /** An app's own whole patterns, for a text of one unit. */
  readonly singleUnits?: readonly UnitForms[];
  /** Whole patterns, since some locales have the root's in place of their own frame. */
  readonly quarter: UnitForms;
}

/** By unit, then by the count from -2 to 2: words such as "yesterday". */
export type Words = readonly Readonly<Record<string, string | undefined>>[];

/** One style's wording. */
export interface RelativeWording {
  readonly past: Tense;
  readonly future: Tense;
  /** CLDR's words, which the polyfill gives. */
  readonly words: Words;
  /** Where two of those are alike, as Hindi's yesterday and tomorrow are: words that all differ. */
  readonly distinctWords?: Words;
  /** The list that joins several units. Without one, the locale prints a single unit. */
  readonly list?: "unit" | "and";
}

export type RelativeData = ByStyle<RelativeWording>;

/** The `relative` export as it is generated. */
export interface GeneratedRelativeLocale extends GeneratedLocale {
  readonly relativeData: RelativeData;
}

/** The compact wording is the narrow one, unless the locale has its own. */
export const relativeWordingIn = (data: RelativeData, style: TextStyle): RelativeWording =>
  data[style] || data.narrow;

/** The words that say which day, week, month or year a date is in. */
export const wordsOf = (wording: RelativeWording): Words => wording.distinctWords || wording.words;

/** A locale's relative wording. */
export const relativeDataOf = (locale: Locale): RelativeData => {
  dataOf(locale);
  return (
    (locale as Partial<GeneratedRelativeLocale>).relativeData ||
    reject("locale", `loaded with import { relative } from "cldr-duration/locale/${locale.tag}"`, locale)
  );
};
