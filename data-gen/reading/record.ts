// What reading needs to know of a language beyond CLDR's patterns. Each file of languages/ exports one such
// record, and `und.ts` has what holds in every language. All are model-labelled: a language model chose the
// words, and no native speaker has checked them.
//
// Letter case, accents, dots and spaces within a word do not matter, unless a key says that they do.

import type { Idioms } from "./idioms.js";
import type { ByField, Groups } from "./words.js";

/** Every app that parses pays for these, in all languages. */
export interface ParserWords {
  /** The abbreviations that are usual in every language. Beside one that the locale lacks, these meanings win. */
  readonly latinUnits?: ByField<Groups>;
  /** The m of other alphabets. After hours it is minutes, also where it is the locale's months. */
  readonly likeM?: Groups;
  /** Everyday and irregular words for a unit. Those that are a unit's word with an ending need no entry. */
  readonly units?: ByField<Groups>;
  /**
   * What inflects a unit's word, or makes an adjective of it. An ending follows one of CLDR's long words or one
   * of `units`, either whole or without its last letter if three letters remain: `минут` and `ный`.
   */
  readonly endings?: Groups;
  /** Words that are two of a unit with no number, beyond CLDR's: Arabic's `عامين`. */
  readonly duals?: ByField<Groups>;
  /** Words for a unit that have "and a half" within them: Chinese `个半小时`. */
  readonly unitsAndHalf?: ByField<Groups>;
  /** What joins two fields, beyond CLDR's lists: Ukrainian `та`. These also stand in "between … and". */
  readonly joiners?: Groups;
  /** "And a half", after a number or after its unit. They are read in every language, so none may be ambiguous. */
  readonly halves?: Groups;
  /** Words for "to" or "or" that also abbreviate a unit, as Spanish `a` does years. Their accents matter. */
  readonly toOrUnit?: Groups;
}

/** Only apps that read ranges or running text pay for these. */
export interface ProseWords {
  /** "To" and "or" between the ends of a range. */
  readonly to?: Groups;
  /** What opens a range: "from", and "between", whose ends are joined by "and". */
  readonly from?: Groups;
  readonly between?: Groups;
  /**
   * The numbers that a writer may spell out before one in digits, in the case that a range gives them and in small
   * letters: "five to 10 minutes". Without the option `spelled`, that range is passed over. Their accents matter.
   */
  readonly smallNumbers?: Groups;
  /** What stands between a number and its unit: "5 more minutes", Russian `2-х часов`. */
  readonly fillers?: Groups;
  /** The starts of a unit's word that are usual in prose, such as Russian `сек`. The parser reads all starts. */
  readonly abbreviations?: ByField<Groups>;
  /** Unit words that may stand before their number, though the language's patterns have them after: `минут 15`. */
  readonly leadingUnits?: ByField<Groups>;
  /** What makes the number after it a step, an oven setting or a count, and so no start of a range: "Step 2 – 10 min". */
  readonly labels?: Groups;
  /** What makes up to 24 hours a time of day, directly before it or directly after it: `um 9 …`, `9 часов утра`. */
  readonly beforeTimeOfDay?: Groups;
  readonly afterTimeOfDay?: Groups;
  /**
   * What looks like a unit and is none. A unit's own word, such as Hindi `से`, is then no duration by itself. A
   * longer word or phrase hides the unit within it: `ч. л.`, `日本`, and "every day" before "10 minutes".
   */
  readonly homographs?: Groups;
  /**
   * Parts of a unit in words, which are not read: "a quarter", "three quarters", `полчаса`. A duration is passed
   * over if one follows it, directly or after "and", "to" or "or", or if one is the other end of its range. With a
   * list here, a language also says that its joiners and halves are complete, and the finder doubts less.
   */
  readonly parts?: Groups;
  /** Words that change the number after them, as Hindi `साढ़े` adds a half. That duration is passed over. */
  readonly leadingParts?: Groups;
  /** Where a unit's word alone is one of it: words before it that are no number, as in `لمدة ساعة ونصف`. */
  readonly prepositions?: Groups;
  /** What makes the number after it an ordinal or a part of a fraction: `第`, `分の`. */
  readonly ordinals?: Groups;
  /** After a number, these make the next number part of a date or a time of day: the `月` of `3月5日`. */
  readonly dateWords?: Groups;
  /** What a number counts in place of minutes, after hours or after a leading unit: "1 h 20 cl", `часа 2 раза`. */
  readonly measures?: Groups;
  /** What stands between a count of sets and the length of each: the `x` of "3x30 seconds". */
  readonly times?: Groups;
  /** Marks that make a range of two numbers in a row, as in `2、3分`. */
  readonly neighbours?: Groups;
  /** What joins the ends of a range as a hyphen does. */
  readonly dashes?: Groups;
  /** What counts as no more than a space: Markdown's marks. */
  readonly markup?: Groups;
  /** For a language that writes "1 heure 1/2" within a sentence: an example. Elsewhere such a fraction is a measure's. */
  readonly fractionAfterHours?: string;
  /** For a language that writes opening hours as it does a range of hours: an example, such as `de 9h à 12h`. */
  readonly hoursTellTime?: string;
}

export interface LanguageRecord extends ParserWords, ProseWords {
  readonly idioms?: Idioms;
}
