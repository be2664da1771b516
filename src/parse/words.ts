// What the reader knows of a word, and how the generator hands it a language's words.

import type { Decimal } from "../decimal/decimal.js";
import { NO_UNITS, type UnitSet } from "../units/unit-set.js";
import type { Numeral } from "./numerals.js";

/** What a word can do besides naming a unit. data-gen/reading/record.ts describes those of a language's record. */
export type Role =
  | "joiners"
  | "halves"
  | "likeM"
  | "to"
  | "from"
  | "between"
  | "fillers"
  | "labels"
  | "beforeTimeOfDay"
  | "afterTimeOfDay"
  | "homographs"
  | "parts"
  | "leadingParts"
  | "prepositions"
  | "ordinals"
  | "dateWords"
  | "measures"
  | "times"
  | "neighbours"
  | "dashes"
  | "markup"
  // data-gen/reading/idioms.ts describes these six.
  | "beforeWordedTime"
  | "afterWordedTime"
  | "pastOrTo"
  | "rates"
  | "vague"
  | "doubtfulUnits"
  /** Set for one of `toOrUnit`, with whatever accents. */
  | "mayBeTo"
  /** CLDR's signs for "about". */
  | "about"
  /** The joiners that are words for "and", and no mere comma. */
  | "and"
  /** What CLDR puts after the last item of a list, and the second of two words around a number. */
  | "closers";

/** By unit from years on: its words, with bars between them. */
export type UnitLists = readonly string[];

/** A language's record as it is generated. Bars separate the words of a list. */
export interface WordLists {
  readonly roles?: { readonly [Name in Role]?: string };
  readonly endings?: string;
  readonly toOrUnit?: string;
  readonly latinUnits?: UnitLists;
  readonly units?: UnitLists;
  readonly singulars?: UnitLists;
  readonly duals?: UnitLists;
  readonly unitsAndHalf?: UnitLists;
  readonly abbreviations?: UnitLists;
  readonly leadingUnits?: UnitLists;
  readonly smallNumbers?: string;
  readonly fractionAfterHours?: boolean;
  readonly hoursTellTime?: boolean;
}

export const wordsIn = (list = ""): string[] => list.split("|").filter(Boolean);

/** The units that a word can name in one place beside a number. */
export interface Meaning {
  /** All of them, and among those the locale's own and those of a usual Latin abbreviation. */
  units: UnitSet;
  ownUnits: UnitSet;
  latinUnits: UnitSet;
  /** Set where it is only the start of a word. */
  isShortened?: boolean;
  /** Set where it is no abbreviation, so that a dot after it ends the sentence. */
  isFull?: boolean;
  /** Set where the word adds a half to its number. */
  hasHalf?: boolean;
  /** For a word without a number, such as Arabic's "two hours": the counts that it is printed for. */
  counts?: string[];
}

/** Where a unit's word stands: after its number, before it, or without one. */
export type Place = "after" | "before" | "alone";

export type Word = { [Name in Role]?: boolean } & { [Name in Place]?: Meaning | undefined } & {
  /** Its plain letters, without spaces or dots. */
  readonly key: string;
  /** For the first of two words around a number: the meaning, by the key of the second. */
  around?: Record<string, Meaning | undefined>;
  /** Whether it is written with spaces or dots within it. */
  hasBlanks?: boolean;
  /** What one of `halves` adds, where that is no half. */
  readonly addend?: Decimal;
  /** Set for an idiom that is a whole duration. */
  readonly isSpelled?: boolean;
  /** Set for a stem with an ending. */
  readonly isInflected?: boolean;
  /** For an unknown word: the units whose words it starts like. */
  readonly resembles?: UnitSet;
};

/** What a text has from some place on: a word, or a number in words. */
export interface Match {
  readonly word: Word;
  readonly end: number;
  readonly numeral?: Numeral;
}

export const meaningOf = (units: UnitSet): Meaning => ({ units, ownUnits: units, latinUnits: NO_UNITS });
