import { formatDuration, parseLocalizedDuration } from "cldr-duration";
import { loadLocale } from "cldr-duration/locales";
import { describe, expect, test } from "vitest";
import { LEFT_OUT } from "../../data-gen/spelled/languages.ts";
import { numberWordsOf } from "../../data-gen/spelled/number-words.ts";
import { readRules } from "../../data-gen/spelled/rules.ts";
import { characterAt, createAlphabet } from "../../dist/src/parse/alphabet.js";
import { tagsIn } from "../../scripts/build/layout.js";
import { readSpellOuts, TAKEN_SETS } from "./recording.js";

const SPELL_OUTS = readSpellOuts();

const languageOf = (tag) => tag.split("-")[0];

/** A function that gives the minutes in a text, or the parser's error. */
async function readerOf(tag) {
  const locale = await loadLocale(tag);
  const { default: spelled } = await import(`../../spelled/${languageOf(tag)}.js`);
  const read = (text) => {
    try {
      return parseLocalizedDuration(text, locale, { spelled });
    } catch (error) {
      return error;
    }
  };
  /** The locale's own text for some minutes, with words in the place of its digits. A dual has none. */
  const withUnit = (words, minutes) =>
    [minutes, 100]
      .map((count) => formatDuration({ minutes: count || 100 }, locale))
      .find((text) => /\p{Nd}/u.test(text))
      .replace(/\p{Nd}+/u, words);
  return (words, minutes) => read(withUnit(words, minutes));
}

test("ICU's words are recorded for every module, and every rule set that it is made from", () => {
  const recorded = Object.entries(SPELL_OUTS).map(([tag, sets]) => [tag, Object.keys(sets)]);
  expect(Object.fromEntries(recorded)).toEqual(TAKEN_SETS);
  expect(new Set(Object.keys(SPELL_OUTS).map(languageOf))).toEqual(new Set(tagsIn("spelled")));
  expect([...readRules().keys()]).toEqual(expect.arrayContaining(Object.keys(LEFT_OUT)));
});

test.each(Object.keys(SPELL_OUTS))("%s: each of ICU's spell-outs from 0 to 999 reads back", async (tag) => {
  const read = await readerOf(tag);
  const sets = Object.values(SPELL_OUTS[tag]);
  const misread = [];
  for (let minutes = 0; minutes < 1000; minutes++) {
    for (const words of new Set(sets.map((texts) => texts[minutes]))) {
      const result = read(words, minutes);
      if (result.minutes !== minutes || Object.keys(result).length > 1)
        misread.push(`${words}: ${result.message ?? JSON.stringify(result)}`);
    }
  }
  expect(misread.slice(0, 5), `${misread.length} are misread`).toEqual([]);
});

test.each([
  ["en", "hundred ten", 110],
  ["en", "hundred and ten", 110],
  ["en", "One Hundred and Twenty Five", 125],
  ["de", "hundertzwanzig", 120],
  ["de", "zwei hundert", 200],
  ["de", "fünfunddreissig", 35],
  ["it", "ventitré", 23],
  ["it", "ventitre", 23],
  ["it", "ventitre\u0301", 23],
  ["fr", "vingt et une", 21],
  ["fr", "quatre vingt dix sept", 97],
  ["fr", "nonante-deux", 92],
  ["hr", "dvadeset pet", 25],
  ["hi", "सौ", 100],
  ["vi", "hai mươi lăm", 25],
  ["vi", "một trăm linh năm", 105],
  ["zh", "两百", 200],
  ["zh", "一百零五", 105],
  ["ja", "二十", 20],
  ["ja", "百五", 105],
])("%s: the usual variant %s is %i", async (tag, words, minutes) => {
  expect((await readerOf(tag))(words, minutes)).toEqual({ minutes });
});

test.each([
  ["en", "five twenty", 25],
  ["en", "one two", 3],
  ["en", "ten five", 15],
  ["en", "twenty twelve", 32],
  ["en", "twenty and five", 25],
  ["en", "twenty-five five", 30],
  ["en", "two hundred zero", 200],
  ["de", "zwanzig fünf", 25],
  ["de", "fünf zwanzig", 25],
  ["de", "einundzwanzig fünf", 26],
  ["fr", "soixante vingt", 80],
  ["fr", "cinquante douze", 62],
  ["fr", "dix deux", 12],
  ["sv", "fem-tio", 50],
  ["sv", "fem–tio", 50],
  ["hi", "बीस पाँच", 25],
  ["vi", "lăm", 5],
  ["vi", "một trăm ba", 103],
  ["zh", "三四", 7],
  ["zh", "一百五", 105],
  ["zh", "五-十", 50],
])("%s: %s is not one number, such as %i", async (tag, words, minutes) => {
  expect((await readerOf(tag))(words, minutes)).toBeInstanceOf(RangeError);
});

describe("the generator", () => {
  const alphabet = createAlphabet([], false);
  const wordsOf = (language, idioms) =>
    numberWordsOf(language, readRules().get(language), idioms, (text, at) => characterAt(text, at, alphabet));

  test("adds the words of a language's record", () => {
    const words = wordsOf("cs", { wholeNumbers: { 5: ["pěti"] }, unitsBeforeTens: { words: ["a"] } });
    expect([words.parts[5], words.beforeTens]).toEqual(["pět|pěti", "a"]);
  });

  test("stops where a word would have two values", () => {
    expect(() => wordsOf("en", { wholeNumbers: { 6: ["five"] } })).toThrow(
      'spelled/en: expected "five" to read as 5, found [5,6]',
    );
  });
});
