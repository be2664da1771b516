import { reject } from "../check/errors.js";
import type { ByUnit, Unit } from "../units/unit.js";

/**
 * One language's wording and number symbols: a value to import and pass.
 * @example
 * import de from "cldr-duration/locale/de";
 * de.tag; // "de"
 */
export interface Locale {
  /** The BCP 47 tag. */
  readonly tag: string;
  /** Private: its shape may change in any release. */
  readonly data: unknown;
}

export const WIDTHS = ["long", "short", "narrow"] as const;

/**
 * How much room unit names and list separators take.
 * @example
 * const width: Width = "narrow";
 */
export type Width = (typeof WIDTHS)[number];

/** CLDR's three widths, and the compact one that the generator works out from them. */
export const TEXT_STYLES = ["long", "short", "narrow", "compact"] as const;

/**
 * A style that has words: one of CLDR's three widths, or `compact`.
 * @example
 * const style: TextStyle = "compact";
 */
export type TextStyle = (typeof TEXT_STYLES)[number];

/** A style that has patterns for units. The digital one uses them outside its clock. */
export type UnitStyle = TextStyle | "digital";

/** Something in each of CLDR's widths, and in the compact style where that has its own. */
export type ByStyle<Item, Compact = Item> = Readonly<Record<Width, Item>> & {
  readonly compact?: Compact | undefined;
};

export const PLURAL_CATEGORIES = ["zero", "one", "two", "few", "many", "other"] as const;

/**
 * One of CLDR's plural forms.
 * @example
 * const category: PluralCategory = pluralCategory(2, ru);
 */
export type PluralCategory = (typeof PLURAL_CATEGORIES)[number];

/** The text around a number. With no `after`, the text stands alone and the number is left out. */
export type UnitPattern = readonly [before: string, after?: string];

/** An app's own words for exactly this count, such as "an hour", stand under the count. */
export type FormKey = PluralCategory | "0" | "1" | "2";

/** One unit's patterns. A form that is absent reads as `other`, which always has a number. */
export type UnitForms = { readonly [Form in FormKey]?: UnitPattern } & {
  readonly other: UnitPattern;
};

/** A list separator, or a choice of one by the item that follows it. */
export type Separator = string | ((next: string) => string);

/** CLDR's list patterns, reduced to the text between the items and after the last. */
export type ListPattern = readonly [
  pair: Separator,
  opening: string,
  middle: string,
  closing: Separator,
  afterPair?: string,
  afterClosing?: string,
];

/** A pattern for each unit. */
export type UnitTable = Readonly<ByUnit<UnitForms>>;

/** Patterns for some units. */
export type UnitChanges = { readonly [Key in Unit]?: UnitForms };

/**
 * A clock, by the fields that it shows.
 * @example
 * const clock: ClockFields = "ms";
 */
export type ClockFields = "hm" | "ms" | "hms";

/** How numbers are written in one numbering system. Symbols are named as their parts are. */
export interface NumberSymbols {
  readonly system: string;
  /** Zero to nine; absent for ASCII digits. */
  readonly digits?: readonly string[] | undefined;
  readonly decimal: string;
  readonly group: string;
  readonly minusSign: string;
  // These four are left out where they equal ROOT_SYMBOLS, since most bundles never read them.
  readonly plusSign?: string;
  readonly nan?: string;
  readonly infinity?: string;
  /** CLDR's `timeSeparator`. */
  readonly time?: string;
  /** The size of the last group and of the others, and the fewest digits before a separator. */
  readonly groupSizes: readonly [last: number, others: number, minimum: number];
}

/** The symbols that a `NumberSymbols` may leave out. */
export const ROOT_SYMBOLS = { plusSign: "+", nan: "NaN", infinity: "∞", time: ":" };

/** Where a locale departs from the usual symbols of numbering systems that are not its own. */
export interface ForeignSymbols {
  readonly systems: readonly string[];
  readonly symbols: Partial<NumberSymbols>;
}

/** What `Locale.data` holds. It is shared between locales and may be frozen: never write to it. */
export interface LocaleData {
  /** Takes plain ASCII digits, so that "1.0" can differ from "1". */
  readonly plural: (digits: string) => PluralCategory;
  /** The compact and digital styles need only the units that differ from the narrow ones. */
  readonly units: ByStyle<UnitTable, UnitChanges> & { readonly digital?: UnitChanges | undefined };
  readonly lists: Readonly<Record<"unit" | "and", ByStyle<ListPattern>>>;
  /** The separator in CLDR's `durationUnit` patterns, unless it is a colon. */
  readonly clockSeparator?: string | undefined;
  /** Those of the patterns whose first field has two digits, if there are any. */
  readonly paddedClocks?: readonly ClockFields[] | undefined;
  /** The default numbering system first, then `latn` and the native one where they differ. */
  readonly numbers: readonly [NumberSymbols, ...NumberSymbols[]];
  readonly foreignSymbols?: readonly ForeignSymbols[] | undefined;
  /**
   * Words that only the parser reads, in the fewest bytes: bars separate the units, and spaces the words.
   * A word that says its own count, as Arabic's "two hours" does, starts with that digit. A tilde stands for
   * the stem of the unit's long word.
   */
  readonly spellings?: string | undefined;
  /** In a grammatical case or with an app's own wording: the units of the locale as it is generated. */
  readonly baseUnits?: LocaleData["units"];
}

/** Regions, separated by spaces, under the name of what they have in common. */
export type RegionGroups = Readonly<Record<string, string>>;

/** What matching must know of a language. Its locales carry it, so an app pays only for its own. */
export interface LanguageHints {
  /** By outdated code: its replacement. */
  readonly aliases?: Readonly<Record<string, string>>;
  /** The usual script and its forms, separated by spaces. Defaults to Latn. */
  readonly script?: string;
  /** By script: the regions where it is the likely one instead. */
  readonly scripts?: RegionGroups;
  /** By language (and script, if unusual), then by region: the regions that inherit from it. */
  readonly parents?: Readonly<Record<string, RegionGroups>>;
}

/** Anything that can be chosen by its tag. */
export interface Candidate {
  readonly tag: string;
  /** Set where it stands for its parent, as de-DE does for de and en-GB for en-001. */
  readonly likely?: boolean | undefined;
  readonly hints?: LanguageHints | undefined;
}

/** A locale as it is generated. */
export interface GeneratedLocale extends Locale, Candidate {
  readonly data: LocaleData;
}

/** The data of a locale. It is recognised by shape, so ESM and CommonJS values can be mixed. */
export const dataOf = (locale: Locale): LocaleData => {
  const data = (locale as GeneratedLocale | undefined)?.data;
  // A copy for a worker or a client component has lost the function.
  return data?.plural
    ? data
    : reject("locale", "imported from cldr-duration/locale/<tag> (to a worker, pass the tag)", locale);
};
