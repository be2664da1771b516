import { customizeLocale, hasWords } from "cldr-duration";
import plainBm from "cldr-duration/durations/bm";
import { loadLocale } from "cldr-duration/locales";
import { describe, expect, test } from "vitest";
import { CLDR_TAGS, dateFieldsOf, unitsOf } from "../support/cldr.js";
import { FIELDS } from "../support/names.js";

const locales = await Promise.all(CLDR_TAGS.map(loadLocale));
const en = await loadLocale("en");
const UNITS = FIELDS.slice(0, 7);

describe("hasWords", () => {
  test("is false where CLDR has its root's form for any unit", () => {
    const differsFromRoot = (read, tag) =>
      UNITS.every((name) => read(tag, name.slice(0, -1)) !== read("und", name.slice(0, -1)));
    const duration = (tag, unit) => unitsOf(tag).long[`duration-${unit}`]["unitPattern-count-other"];
    const relative = (tense) => (tag, unit) =>
      dateFieldsOf(tag)[unit][`relativeTime-type-${tense}`]["relativeTimePattern-count-other"];
    const wrong = locales.filter((locale) => {
      const { tag, data } = locale;
      const expected = [duration, relative("past"), relative("future")].map((read) =>
        differsFromRoot(read, tag),
      );
      return hasWords({ tag, data }) !== expected[0] || hasWords(locale) !== expected.every(Boolean);
    });
    // Maori has its own units, but the root's sign for the future.
    expect(wrong.map(({ tag }) => tag)).toEqual(["mi"]);
  });

  test.each(["tg", "tt", "mt", "ps", "rm", "ckb"])("is true for %s, whose gaps are filled", async (tag) => {
    const { default: plain, relative } = await import(`cldr-duration/locale/${tag}`);
    expect([plain, relative].map(hasWords)).toEqual([true, true]);
  });

  test("counts an app's own words", () => {
    const long = Object.fromEntries(UNITS.map((name) => [name, `{0} ${name}`]));
    expect([plainBm, customizeLocale(plainBm, { units: { long } }), en].map(hasWords)).toEqual([
      false,
      true,
      true,
    ]);
  });

  test.each([
    [["bm", "fr"], true, "fr"],
    [["bm", "tlh", "agq", "de-AT"], true, "de-AT"],
    [["bm", "agq"], true, "bm"],
    [["ckb", "fr"], true, "ckb"],
    [["bm", "fr"], false, "bm"],
  ])("loadLocale(%j, { withWords: %s }) gives %s", async (requested, withWords, tag) => {
    expect((await loadLocale(requested, { withWords })).tag).toBe(tag);
  });
});
