import { copyNamed, type Formatters, isSameList } from "../cache/cached-formatter.js";
import { isObject } from "../check/errors.js";
import type { Locale } from "../locale/locale.js";
import type { DurationField } from "../units/unit.js";
import { FIELDS } from "../units/unit.js";
import type { ParserOptions } from "./settings.js";

type Words = NonNullable<ParserOptions["words"]>;

/** A misspelt key is an error, so the copy has every key that the option lists. */
const copyWords = (words: Words): Words => {
  const names: DurationField[] = FIELDS.slice();
  for (const name in words) names.push(name as DurationField);
  return copyNamed(words, names);
};

const areSameWords = (given: Words | undefined, copy: Words | undefined): boolean => {
  if (!isObject(given) || !isObject(copy)) return given === copy;
  for (const name in given) if (!(name in copy)) return false;
  return FIELDS.every((name) => isSameList(given[name], copy[name]));
};

export const copyParserOptions = <Options extends ParserOptions>(options: Options): Options => {
  const copy = copyNamed(options, ["clock", "inputUnit", "decimalUnit", "words", "units", "spelled"]);
  if (isObject(copy.words)) copy.words = copyWords(copy.words);
  return copy;
};

export const areSameParserOptions = (given: ParserOptions, copy: ParserOptions): boolean =>
  given.spelled === copy.spelled &&
  given.clock === copy.clock &&
  given.inputUnit === copy.inputUnit &&
  given.decimalUnit === copy.decimalUnit &&
  isSameList(given.units, copy.units) &&
  areSameWords(given.words, copy.words);

/** A cache of what a one-call function makes of a locale and the parser's options. */
export const createParserCache = <Settings>(
  make: (locale: Locale, options: ParserOptions) => Settings,
): Formatters<Locale, ParserOptions, Settings> => ({
  make,
  copy: copyParserOptions,
  areSame: areSameParserOptions,
  cache: {},
});
