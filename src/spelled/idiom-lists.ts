import type { UnitLists, WordLists } from "../parse/words.js";

/** By value: its words. */
export type ByValue = Readonly<Record<string, string>>;

/** A language's idioms as they are generated; data-gen/reading/idioms.ts describes them. Bars separate the words of a list. */
export interface IdiomLists {
  readonly articles?: string;
  readonly points?: string;
  readonly fractions?: ByValue;
  readonly fixed?: ByValue;
  readonly links?: string;
  readonly plus?: ByValue;
  readonly leading?: ByValue;
  readonly quarterHours?: string;
  readonly phrases?: readonly (readonly [unit: number, value: number, words: string])[];
  readonly notNumbers?: string;
  readonly takesAbbreviations?: boolean;
  readonly singulars?: UnitLists;
  /** Those that only running text needs. */
  readonly roles?: WordLists["roles"];
}
