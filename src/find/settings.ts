import { rangeWords } from "../../generated/supplemental/words.js";
import { languageOf } from "../locale/language.js";
import { dataOf, type Locale } from "../locale/locale.js";
import { patternTexts } from "../locale/tense.js";
import { normalize } from "../parse/normalize.js";
import { createParserCache } from "../parse/recent-settings.js";
import { type ParserOptions, type ParserSettings, readParserSettings } from "../parse/settings.js";
import { addMeaning, NUMERAL, spellingAt } from "../parse/vocabulary.js";
import { separatorText } from "../print/separators.js";
import { DAYS, HOURS } from "../units/unit.js";
import { only } from "../units/unit-set.js";

/** A parser's settings, and patterns for the normalized words of its language. */
export interface FinderSettings {
  readonly parser: ParserSettings;
  /** What joins the ends of a range, and the same after "between". */
  readonly joiner: string;
  readonly betweenJoiner: string;
  /** "From" or "between". The second is a group. */
  readonly opening: string;
  /** These find the same three in running text. */
  readonly startsWithJoiner: RegExp;
  readonly startsWithAnd: RegExp;
  readonly endsInOpening: RegExp;
  /** What may stand between a number and its unit. */
  readonly fillers: string;
  /** The starts of words that are usual in prose. */
  readonly abbreviations: readonly string[];
  /** The language's "and", and its words for hours. */
  readonly and: string;
  readonly hours: string;
  /** A word that takes the fraction before it, which is then no part of any hours before that. */
  readonly ownerOfFraction: string;
  /** Finds hours without a number at the end of a text, with any "and" after them. */
  readonly hoursInWords: RegExp;
  /** The JSON of the units' long patterns, and of all their words. */
  readonly longWords: string;
  readonly allWords: string;
}

/** A small letter of a script that puts spaces between its words. ES5 has no class of letters. */
export const LETTER =
  "[a-z\xdf-\u02af\u0370-\u055f\u0561-\u0587\u05d0-\u05f2\u0620-\u06d3\u0700-\u0963\u0971-\u0dff\u10a0-\u135a\u1e00-\u1fff]";

/** These write "1 heure 1/2" within a sentence. Elsewhere such a fraction is a measure's: "nach 1 Stunde 1/2 TL Salz". */
const WITH_FRACTION_AFTER_HOURS = /^(es|fr|it|pt)\b/;

/** What matches nothing, where a language has no such word. */
const NONE = "$0";

/** Normalizing makes a hyphen of the other dashes. The last is the long vowel that Japanese is often typed with. */
const DASH = " *[-~\u2012\u2014\u2015\u223c\u301c\u30fc]+ *";

/** From Thai on, a word needs no space before it. */
const asJoiner = (words: string): string =>
  `${DASH}|(?:\\s+|(?=[\u0e00-\uffff]))(?:${words})(?!${LETTER})\\s*`;

const readFinderSettings = (locale: Locale, options: ParserOptions): FinderSettings => {
  const parser = readParserSettings(locale, options);
  const { units, lists } = dataOf(locale);
  const plain = (text: string): string => normalize(text, parser.replacements).trim();
  const [to, from, between, fillers, abbreviations = "", days] = (
    rangeWords[languageOf(locale.tag)] || ""
  ).split(",");
  days?.split("|").forEach((word) => {
    addMeaning(spellingAt(NUMERAL + word, parser.vocabulary), only(DAYS));
  });
  // No mark of a pattern may act as one of a regular expression.
  const asPattern = (text: string): string => plain(text.replace("{0}", "")).replace(/[!-@[-`{-~]/g, "\\$&");
  const and = asPattern(separatorText(lists.and.long[0], "0"));
  const hours = patternTexts([units.long[HOURS]]).map(asPattern).join("|");
  const joiner = asJoiner(to || NONE);
  const betweenJoiner = asJoiner(`${and}|${to}`);
  const opening = `(?:${from || NONE}|(${between || NONE}))`;
  return {
    parser,
    joiner,
    betweenJoiner,
    opening,
    startsWithJoiner: new RegExp(`^\\.?(?:${joiner})`),
    startsWithAnd: new RegExp(`^\\.?(?:${betweenJoiner})`),
    endsInOpening: new RegExp(`(?:^|[^a-z\u0370-\u0dff])(${opening}\\s*)$`),
    fillers: fillers || NONE,
    abbreviations: abbreviations.split("|"),
    and,
    hours,
    ownerOfFraction: WITH_FRACTION_AFTER_HOURS.test(locale.tag) ? "m\\b|min(?!i)|sec" : LETTER,
    hoursInWords: new RegExp(`(^|\\s)(?:${hours}) (?:${and} ?)?$`),
    longWords: plain(JSON.stringify(units.long)),
    allWords: plain(JSON.stringify([units, options.words])),
  };
};

export const FINDERS = /* @__PURE__ */ createParserCache(readFinderSettings);
