import { customizeLocale, hasWords } from "cldr-duration";
import plainCkb from "cldr-duration/durations/ckb";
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
    // Maori has its own units, but the root's signs.
    expect(wrong.map(({ tag }) => tag)).toEqual(["mi"]);
  });

  test("counts an app's own words", () => {
    const long = Object.fromEntries(UNITS.map((name) => [name, `{0} ${name}`]));
    expect([plainCkb, customizeLocale(plainCkb, { units: { long } }), en].map(hasWords)).toEqual([
      false,
      true,
      true,
    ]);
  });

  test.each([
    [["ckb", "fr"], true, "fr"],
    [["ckb", "tlh", "bm", "de-AT"], true, "de-AT"],
    [["ckb", "bm"], true, "ckb"],
    [["ckb", "fr"], false, "ckb"],
  ])("loadLocale(%j, { withWords: %s }) gives %s", async (requested, withWords, tag) => {
    expect((await loadLocale(requested, { withWords })).tag).toBe(tag);
  });
});
