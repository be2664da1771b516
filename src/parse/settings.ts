import { parserWords } from "../../generated/supplemental/parser-words.js";
import { createTable, type Table } from "../cache/table.js";
import { reject } from "../check/errors.js";
import { checkObject } from "../check/objects.js";
import { oneOf, readOption } from "../check/options.js";
import { languageOf } from "../locale/language.js";
import { dataOf, type Locale } from "../locale/locale.js";
import { readUnits } from "../units/read-units.js";
import { type ByUnit, type DurationField, FIELDS, mapUnits, type Unit, unitNamed } from "../units/unit.js";
import { NO_UNITS, type UnitSet } from "../units/unit-set.js";
import { characterAt, createAlphabet } from "./alphabet.js";
import { type Gap, type Vocabulary, wordAt } from "./gaps.js";
import { createLexicon } from "./lexicon.js";
import { createNotation, type Notation } from "./numerals.js";
import type { NumberReader, Spelled, SpelledData } from "./spelled.js";
import type { WordLists } from "./words.js";

/**
 * The options of `DurationParser`.
 * @example
 * const options: ParserOptions = { clock: "hm", inputUnit: "minutes" };
 * parseLocalizedDuration("1:30", en, options); // { hours: 1, minutes: 30 }
 */
export interface ParserOptions {
  /** The fields that the text may have. Defaults to all. */
  units?: readonly DurationField[] | undefined;
  /**
   * Whether `1:30` is hours and minutes, or minutes and seconds. By default it is refused as ambiguous,
   * unless `units` decides.
   */
  clock?: "hm" | "ms" | undefined;
  /** What a bare number counts. By default one is refused, unless `units` has only one field. */
  inputUnit?: DurationField | undefined;
  /** What a bare number with a fraction counts. Defaults to `inputUnit`. */
  decimalUnit?: DurationField | undefined;
  /** More spellings, by field. Each wins over any other meaning that it has. By default only the locale's words are read. */
  words?: { readonly [Field in DurationField]?: readonly string[] | undefined } | undefined;
  /** Also reads numbers in words: the default export of `cldr-duration/spelled/<language>`. By default only digits are read. */
  spelled?: Spelled | undefined;
}

/** The options of `DurationParser`, checked, and what it has made of the locale. */
export interface ParserSettings extends Vocabulary {
  readonly numbers: NumberReader | undefined;
  readonly notations: readonly Notation[];
  /** Whether a point between ASCII digits is always a decimal mark. */
  readonly hasPlainPoint: boolean;
  readonly fractionAfterHours: boolean;
  readonly gaps: Table<Gap>;
  /** By shape: the units of its numerals, in one list for a duration and in two for a range. */
  readonly shapes: Table<readonly Unit[][]>;
  /** Empty where the option is not set. */
  readonly units: UnitSet;
  readonly inputUnit: Unit | undefined;
  readonly decimalUnit: Unit | undefined;
  /** The fields of a clock with two parts. */
  readonly shortClock: ParserOptions["clock"];
}

const readWords = (words: unknown = {}): ByUnit<string[]> => {
  const byField = checkObject("words", words);
  for (const name in byField) oneOf("A key of words", name, FIELDS);
  return mapUnits((unit) => {
    const name = FIELDS[unit];
    const list = byField[name] ?? [];
    if (!Array.isArray(list)) reject(`words.${name}`, "an array", list);
    return list.map((word) =>
      typeof word === "string" && !/^[\s.]*$|\d/.test(word)
        ? word
        : reject(`words.${name}`, "words without digits", word, typeof word === "string"),
    );
  });
};

const readSpelled = (spelled: Spelled | undefined): SpelledData | undefined => {
  const data = spelled?.numbers as SpelledData | undefined;
  return spelled === undefined || data?.createReader
    ? data
    : reject("spelled", "imported from cldr-duration/spelled/<language>", spelled);
};

/** The words of a table that hold in every language, and those of a locale's own. */
export const recordsOf = (
  table: Readonly<Record<string, WordLists | undefined>>,
  { tag }: Locale,
): WordLists[] => [table.und || {}, table[languageOf(tag)] || {}];

/**
 * @param moreRecords The words that ranges and running text need too.
 * @param isProse Set for running text, which has no cut-off words, and whose dots and lines count.
 */
export const readParserSettings = (
  locale: Locale,
  options: ParserOptions,
  moreRecords: readonly WordLists[] = [],
  isProse = false,
): ParserSettings => {
  const data = dataOf(locale);
  checkObject("options", options);
  const inputUnit = readOption(options, "inputUnit", FIELDS);
  const decimalUnit = readOption(options, "decimalUnit", FIELDS) || inputUnit;
  const shortClock = readOption(options, "clock", ["hm", "ms"] as const);
  const alphabet = createAlphabet(data.numbers, isProse);
  const spelled = readSpelled(options.spelled);
  const records = recordsOf(parserWords, locale).concat(moreRecords, spelled?.listsFor(isProse) || []);
  // Some locales write a time of day with a point, and a duration with a colon.
  const notations = data.numbers.map((symbols) =>
    createNotation(symbols, data.clockSeparator || (shortClock && symbols.time), alphabet),
  );
  const lexicon = createLexicon(data, alphabet, records, readWords(options.words));
  const numbers: NumberReader | undefined = spelled?.createReader({
    isProse,
    characterAt: (text, position) => characterAt(text, position, alphabet),
    wordAt: (text, start) => wordAt(text, start, { alphabet, lexicon, numbers }),
  });
  return {
    alphabet,
    lexicon,
    numbers,
    notations,
    hasPlainPoint: notations.every(
      ({ symbols, clockSeparator }) => symbols.digits || (symbols.decimal === "." && clockSeparator !== "."),
    ),
    fractionAfterHours: records.some((record) => record.fractionAfterHours),
    gaps: createTable(),
    shapes: createTable(),
    units: options.units === undefined ? NO_UNITS : readUnits(options.units, FIELDS),
    inputUnit: inputUnit && unitNamed(inputUnit),
    decimalUnit: decimalUnit && unitNamed(decimalUnit),
    shortClock,
  };
};
