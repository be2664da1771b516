import { reject } from "../check/errors.js";
import { checkObject } from "../check/objects.js";
import { oneOf, readOption } from "../check/options.js";
import { dataOf, type Locale } from "../locale/locale.js";
import { type DurationField, FIELDS, readUnits, type UnitSet, unitNamed } from "../locale/units.js";
import { createFolding, type Folding } from "./fold.js";
import { createNotation, type Notation } from "./numerals.js";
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
  /** What `1:30` means. */
  clock?: "hm" | "ms" | undefined;
  /** What a bare number counts. */
  inputUnit?: DurationField | undefined;
  /** More spellings, by field. */
  words?: { readonly [Field in DurationField]?: readonly string[] | undefined } | undefined;
}

/** The options of `DurationParser`, checked, and what it has made of the locale. */
export interface ParserSettings {
  readonly folding: Folding;
  readonly notations: readonly Notation[];
  readonly vocabulary: Spelling;
  /** Each is empty where its option is not set. */
  readonly units: UnitSet;
  readonly inputUnit: UnitSet;
  readonly clock: ParserOptions["clock"];
}

const readWords = (words: unknown = {}): string[][] => {
  const byField = checkObject("words", words);
  for (const name in byField) oneOf("A key of words", name, FIELDS);
  return FIELDS.map((name) => {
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
  const folding = createFolding(data);
  return {
    folding,
    notations: data.numbers.map((symbols) => createNotation(symbols, data.clock.separator, folding)),
    vocabulary: createVocabulary(data, folding, readWords(options.words)),
    units: options.units === undefined ? 0 : readUnits(options.units, FIELDS),
    inputUnit: inputUnit ? 1 << unitNamed(inputUnit) : 0,
    clock: readOption(options, "clock", ["hm", "ms"] as const),
  };
};
