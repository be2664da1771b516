// Runs an example of data-gen/languages/ with each of its words.

import { parseDurationRange } from "cldr-duration";
import { loadLocale } from "cldr-duration/locales";
import { expect } from "vitest";
import { mark, printEnds, withoutMarks } from "./marked.js";
import { FIELDS } from "./names.js";

const groupsIn = (value) => {
  if (typeof value === "string") return [{ example: value, words: [] }];
  return value.example ? [value] : Object.values(value).flatMap(groupsIn);
};

/** Each group of words of a record or of its idioms, with the key that it stands under. */
export const groupsOf = (record) =>
  Object.entries(record).flatMap(([key, value]) => groupsIn(value).map((group) => ({ key, ...group })));

/** Without `units`, the finder passes over weeks and the like. With it, `m` is ambiguous. */
const optionsFor = (example, key) =>
  key === "vague" || /\|[\w.-]*\d(y|mo|w|[mun]s)/.test(example) ? { units: FIELDS } : {};

const replaceLast = (text, word, other) => {
  const index = text.replace(/\|[\w.-]+\]/g, (value) => "\0".repeat(value.length)).lastIndexOf(word);
  return text.slice(0, index) + other + text.slice(index + word.length);
};

/** A word that no language knows. A space keeps it apart from the next, but the x of "3x30" has none to keep. */
const unknownWordFor = (key, word) => {
  if (/^\p{sc=Han}/u.test(word)) return "猫猫猫猫猫";
  return key === "times" ? "qqqq" : "qqqq ";
};

export async function checkExample(language, { key, words, example, tag }, moreOptions) {
  const locale = await loadLocale(tag ?? (language === "und" ? "en" : language));
  const options = { ...optionsFor(example, key), ...moreOptions };
  const [first] = words;
  if (first) expect(example).toContain(first);
  const examples = first ? words.map((word) => replaceLast(example, first, word)) : [example];
  for (const marked of examples) expect(mark(withoutMarks(marked), locale, options)).toBe(marked);

  for (const [, slice, value] of examples.join().matchAll(/\[(.*?)\|([\w.-]+)\]/g))
    expect(printEnds(parseDurationRange(slice, locale, options)), slice).toBe(value);

  // The example must need its word. Some words hide a unit or a number, which any other word would lack too,
  // and any word between two numbers makes a rate.
  if (!first || ["homographs", "doubtfulUnits", "notNumbers", "rates"].includes(key)) return;
  const other = replaceLast(example, first, unknownWordFor(key, first));
  expect(mark(withoutMarks(other), locale, options)).not.toBe(other);
}
