// Runs the examples of data-gen/languages/, with each of their words.

import { parseDurationRange } from "cldr-duration";
import { loadLocale } from "cldr-duration/locales";
import { describe, expect, test } from "vitest";
import { readRecords } from "../../data-gen/reading/records.ts";
import { bundleApp } from "../../scripts/bundle-size.js";
import { mark, printEnds, withoutMarks } from "../support/marked.js";
import { FIELDS } from "../support/names.js";

const RECORDS = await readRecords();

/** Each group of words below a key of a record. */
const groupsIn = (value) => {
  if (typeof value === "string") return [{ example: value, words: [] }];
  return value.example ? [value] : Object.values(value).flatMap(groupsIn);
};

/** Without `units`, the finder passes over weeks and the like. With it, `m` is ambiguous. */
const optionsFor = (example) => (/\|[\w.-]*\d(y|mo|w|[mun]s)/.test(example) ? { units: FIELDS } : {});

const replaceLast = (text, word, other) => {
  const index = text.replace(/\|[\w.-]+\]/g, (value) => "\0".repeat(value.length)).lastIndexOf(word);
  return text.slice(0, index) + other + text.slice(index + word.length);
};

describe.each([...RECORDS])("%s", (language, record) => {
  const groups = Object.entries(record).flatMap(([key, value]) =>
    groupsIn(value).map((group) => ({ key, ...group })),
  );

  test.each(groups)("$key: $example", async ({ key, words, example, tag }) => {
    const locale = await loadLocale(tag ?? (language === "und" ? "en" : language));
    const options = optionsFor(example);
    const [first] = words;
    if (first) expect(example).toContain(first);
    const examples = first ? words.map((word) => replaceLast(example, first, word)) : [example];
    for (const marked of examples) expect(mark(withoutMarks(marked), locale, options)).toBe(marked);

    for (const [, slice, value] of examples.join().matchAll(/\[(.*?)\|([\w.-]+)\]/g))
      expect(printEnds(parseDurationRange(slice, locale, options)), slice).toBe(value);

    // The example must need its word. A homograph hides a unit, which any other word would lack too.
    if (!first || key === "homographs") return;
    const other = replaceLast(example, first, /^\p{sc=Han}/u.test(first) ? "猫猫猫猫猫" : "qqqq ");
    expect(mark(withoutMarks(other), locale, options)).not.toBe(other);
  });
});

test("an app that only prints has none of a record's words, and one that only parses has none for prose", () => {
  const bundleOf = (name) =>
    bundleApp(
      `import { ${name} } from "cldr-duration"; import { relative } from "cldr-duration/locale/ru"; print(${name}, relative);`,
      { charset: "utf8" },
    );
  const wordsIn = (name) => ["суток", "между"].filter((word) => bundleOf(name).includes(word));
  expect(["humanize", "formatRelative", "DurationParser", "findDurations"].map(wordsIn)).toEqual([
    [],
    [],
    ["суток"],
    ["суток", "между"],
  ]);
});
