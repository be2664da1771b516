/** The branches of the template that the options decide. Each is written only where it is true. */
export interface OptionNeeds {
  /** The function prints relative time, and not a duration; it has a word for the present. */
  readonly relative: boolean;
  readonly nowWord: boolean;
  /** Its number counts seconds. */
  readonly seconds: boolean;
  /** Milliseconds are shown only of an amount below a second, which zero is not. */
  readonly loneMilliseconds: boolean;
  /** Amounts count seconds, and milliseconds may be shown. */
  readonly thousandths: boolean;
  /** The mode is not `trunc`. */
  readonly roundingAway: boolean;
  /** It goes to the nearer result, and chooses only for a tie. */
  readonly nearest: boolean;
  /** For a positive amount, it chooses the result further from zero. */
  readonly awayIfPositive: boolean;
  /** It chooses by the sign, or by which result is even. */
  readonly bySign: boolean;
  readonly byParity: boolean;
  /** Some amounts have fields with words; some have a clock; some have a clock with milliseconds. */
  readonly fields: boolean;
  readonly clock: boolean;
  readonly clockFraction: boolean;
}

/** The branches that some languages need. */
export const LANGUAGE_NEEDS = [
  // A unit has several patterns; small counts, or whole millions, break the cycle of the others.
  "plurals",
  "lateRepeat",
  "millions",
  // Not every pattern is a text after the number; not every one has a number.
  "fullPatterns",
  "numberless",
  // The digits are not ASCII's.
  "digits",
  // Separators differ by their place in the list; by the item after them; text follows a list.
  "list",
  "conjunction",
  "afterList",
] as const;

export type LanguageNeeds = Readonly<Record<(typeof LANGUAGE_NEEDS)[number], boolean>>;

export interface Needs extends Partial<OptionNeeds>, LanguageNeeds {
  /** The function has one language, and remembers the fields that it has printed. */
  readonly cache: boolean;
}

/** What the options decide. A unit is an index among those that may be shown, largest first. */
export interface Constants {
  /** By unit: its length, in the input unit for durations and in milliseconds for relative time. */
  readonly SIZES: readonly number[];
  readonly SMALLEST_UNIT: number;
  readonly MICROSECOND: number;
  /** By the unit that an amount starts in: its last unit, and its clock's first. */
  readonly LAST_UNITS: readonly number[];
  readonly CLOCK_STARTS: readonly number[];
  readonly NOW_BELOW: number;
}

/** The text after the number; or those before and after it; or a word that needs no number. */
export type Pattern = string | readonly [before: string, after?: string];

/** Before a second item and before a later one, each where more follow and where it is the last. */
export type Separators = readonly [opening: string, pair: string, middle: string, closing: string];

/** What a language decides, as plain JSON. A function's tables have only the keys that it reads. */
export interface Table {
  /** Stands for the release and the flags, in a table that is a file of its own. */
  readonly stamp?: string;
  /**
   * By unit, then by plural form. In relative time the future's units follow the past's.
   * Where a pattern lacks its number, form 0 is CLDR's `other`.
   */
  readonly patterns: readonly (readonly Pattern[])[];
  /** By count: its form. From `repeatFrom` on, the rest of the text repeats. */
  readonly forms: string;
  readonly repeatFrom: number;
  readonly millionsForm: number;
  readonly digits?: readonly string[] | undefined;
  readonly minus: string;
  readonly decimal: string;
  readonly group: string;
  /** The least count that is grouped, and the digits in the last group and in the others. */
  readonly groupedFrom: number;
  readonly groups: readonly [last: number, others: number];
  readonly clockMark: string;
  /** By the unit that an amount starts in: the digits of its clock's first field. */
  readonly clockWidths: readonly number[];
  readonly separator: string;
  readonly separators: Separators;
  /** Those before a field that starts with a word, where they differ. */
  readonly beforeWord?: Separators | undefined;
  /** After two items, and after more. */
  readonly afterList?: readonly [string, string] | undefined;
  /** The words around a relative time's field. */
  readonly past: readonly [before: string, after: string];
  readonly future: readonly [before: string, after: string];
  readonly now: string;
}

/** All that a function for one language is made of. */
export interface Plan {
  readonly optionNeeds: Partial<OptionNeeds>;
  readonly constants: Partial<Constants>;
  readonly languageNeeds: Partial<LanguageNeeds>;
  readonly table: Partial<Table>;
}
