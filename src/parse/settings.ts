import { reject } from "../check/errors.js";
import { checkObject } from "../check/objects.js";
import { oneOf, readOption } from "../check/options.js";
import { dataOf, type Locale } from "../locale/locale.js";
import { readUnits } from "../units/read-units.js";
import { type ByUnit, type DurationField, FIELDS, mapUnits, type Unit, unitNamed } from "../units/unit.js";
import { NO_UNITS, type UnitSet } from "../units/unit-set.js";
import { createReplacements, type Replacements } from "./normalize.js";
import { createNotation, type Notation } from "./numerals.js";
import { rangeWordOf } from "./range-word.js";
import { createVocabulary, type Spelling } from "./vocabulary.js";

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
  /** More spellings, by field. By default only the locale's words are read. */
  words?: { readonly [Field in DurationField]?: readonly string[] | undefined } | undefined;
}

/** The options of `DurationParser`, checked, and what it has made of the locale. */
export interface ParserSettings {
  readonly replacements: Replacements;
  readonly notations: readonly Notation[];
  readonly vocabulary: Spelling;
  /** Empty where the option is not set. */
  readonly units: UnitSet;
  readonly inputUnit: Unit | undefined;
  readonly decimalUnit: Unit | undefined;
  readonly rangeWord: RegExp;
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

export const readParserSettings = (locale: Locale, options: ParserOptions): ParserSettings => {
  const data = dataOf(locale);
  checkObject("options", options);
  const inputUnit = readOption(options, "inputUnit", FIELDS);
  const decimalUnit = readOption(options, "decimalUnit", FIELDS) || inputUnit;
  const shortClock = readOption(options, "clock", ["hm", "ms"] as const);
  const replacements = createReplacements(data);
  return {
    replacements,
    // Some locales write a time of day with a point, and a duration with a colon.
    notations: data.numbers.map((symbols) =>
      createNotation(symbols, data.clockSeparator || (shortClock && symbols.time), replacements),
    ),
    vocabulary: createVocabulary(data, replacements, readWords(options.words)),
    units: options.units === undefined ? NO_UNITS : readUnits(options.units, FIELDS),
    inputUnit: inputUnit && unitNamed(inputUnit),
    decimalUnit: decimalUnit && unitNamed(decimalUnit),
    rangeWord: rangeWordOf(locale.tag),
    shortClock,
  };
};
