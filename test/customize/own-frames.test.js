import {
  customizeLocale,
  formatRelative,
  humanize,
  parseLocalizedDuration,
  RelativeFormatter,
} from "cldr-duration";
import { dative } from "cldr-duration/cases/de";
import { genitive } from "cldr-duration/cases/ru";
import { loadLocale } from "cldr-duration/locales";
import * as mini from "cldr-duration/mini";
import { describe, expect, test } from "vitest";
import { CLDR_TAGS, dateFieldsOf } from "../support/cldr.js";
import { mendedFrom } from "../support/mended.js";
import { FIELDS } from "../support/names.js";

const locales = await Promise.all(CLDR_TAGS.map(loadLocale));
const [de, ru, ar, hu, ta] = await Promise.all("de ru ar hu ta".split(" ").map(loadLocale));
const [MINUTE, DAY] = [6e4, 864e5];
const UNITS = FIELDS.slice(0, 7);

const withLong = (locale, long, units) =>
  customizeLocale(locale, { relative: { long }, units: units && { long: units } });
const ago = (gap, locale, options) =>
  formatRelative(0, locale, { now: gap, numeric: "always", timeZone: "UTC", ...options });

describe("an app's own frame", () => {
  test.each([
    [de, "Vor {0} aktiv", 3 * DAY, "Vor 3 Tagen aktiv"],
    [de, "{0} her", 3 * DAY, "3 Tage her"],
    [de, "bevor {0}", 3 * DAY, "bevor 3 Tage"],
    [de, { frame: "seit {0}", inflect: "future" }, 3 * DAY, "seit 3 Tagen"],
    [ru, { frame: "в течение {0}", inflect: genitive }, 21 * MINUTE, "в течение 21 минуты"],
    [ru, "Был в сети {0} назад.", 21 * MINUTE, "Был в сети 21 минуту назад."],
    [ar, "نشط قبل {0}", 2 * DAY, "نشط قبل يومين"],
    [hu, "{0} ezelőtt láttam", 5 * MINUTE, "5 perccel ezelőtt láttam"],
    [ta, { frame: "{0} முடியும்", inflect: "future" }, 5 * MINUTE, "5 நிமிடங்களில் முடியும்"],
  ])("takes the forms that it needs %#", (locale, past, gap, text) => {
    const mine = withLong(locale, { past });
    expect(ago(gap, mine)).toBe(text);
    expect(mini.formatRelative(0, mine, { now: gap, numeric: "always" })).toBe(text);
  });

  test("inflects each of several units, but keeps an app's own units as given, in any order of changes", () => {
    const framed = withLong(de, { past: "Aktiv vor {0}" });
    expect(ago(63 * DAY, framed, { maxUnits: 2 })).toBe("Aktiv vor 2 Monaten, 4 Tagen");
    const units = { days: { one: "{0} Nacht" }, months: "{0} Monde" };
    for (const mine of [withLong(framed, {}, units), withLong(de, { past: "Aktiv vor {0}" }, units)]) {
      const texts = [1, 3, 63].map((days) => ago(days * DAY, mine));
      expect(texts).toEqual(["Aktiv vor 1 Nacht", "Aktiv vor 3 Tagen", "Aktiv vor 2 Monde"]);
    }
    const reframed = withLong(withLong(de, { past: "{0} her" }), { past: "vor {0}" });
    expect(ago(3 * DAY, reframed)).toBe("vor 3 Tagen");
  });

  test.each([
    [ru, "long", dative, /case of the locale's own language, ru; got "de"/],
    [ru, "narrow", "past", /ru has no words of its own for this tense in the narrow style/],
    [de, "long", "dative", /past, future or a Locale/],
  ])("is refused with a form that it cannot have %#", (locale, style, inflect, message) => {
    const customize = () =>
      customizeLocale(locale, { relative: { [style]: { past: { frame: "x {0}", inflect } } } });
    expect(customize).toThrow(RangeError);
    expect(customize).toThrow(message);
  });

  /** What all of a tense's patterns in CLDR start and end with, by whole words and by characters. */
  function framesOf(tag, tense) {
    const fields = dateFieldsOf(tag);
    const patterns = UNITS.flatMap((name) =>
      Object.values(fields[name.slice(0, -1)][`relativeTime-type-${tense}`]),
    );
    const shared = (lists) => {
      const end = lists[0].findIndex(
        (token, index) =>
          token.includes("{0}") || lists.some((list) => list[index] !== token || index === list.length - 1),
      );
      return lists[0].slice(0, end);
    };
    return [/\s+|\S+/g, /\{0\}|./gu].map((token) => {
      const lists = patterns.map((pattern) => pattern.match(token));
      return `${shared(lists).join("")}{0}${shared(lists.map((list) => list.toReversed()))
        .reverse()
        .join("")}`;
    });
  }

  test("changes no text of one unit where it restates the locale's own, in all of CLDR's locales", () => {
    const SIZES = {
      years: 366 * DAY,
      months: 31 * DAY,
      weeks: 7 * DAY,
      days: DAY,
      hours: 60 * MINUTE,
      minutes: MINUTE,
      seconds: 1000,
    };
    const textsOf = (locale, sign) =>
      UNITS.flatMap((name) => {
        const formatter = new RelativeFormatter(locale, {
          units: [name],
          numeric: "always",
          timeZone: "UTC",
        });
        return [1, 2, 3, 5, 11, 21].map((count) => formatter.format(sign * count * SIZES[name], 0));
      });
    let restated = 0;
    for (const locale of locales) {
      for (const [tense, sign] of [
        ["past", -1],
        ["future", 1],
      ]) {
        // Where the generator has mended a pattern, CLDR's frame is not the locale's.
        if (mendedFrom(locale.tag, { unit: "day", count: 5 * sign })) continue;
        for (const frame of new Set(framesOf(locale.tag, tense).filter((text) => text !== "{0}"))) {
          restated++;
          expect(textsOf(withLong(locale, { [tense]: frame }), sign), `${locale.tag} ${frame}`).toEqual(
            textsOf(locale, sign),
          );
        }
      }
    }
    expect(restated).toBeGreaterThan(locales.length * 1.5);
  });
});

test("an app's form without a number serves only its own count", () => {
  const days = (forms) => customizeLocale(ru, { units: { long: { days: forms } } });
  const textsOf = (locale, print = humanize) => [1, 21, 2].map((count) => print(count * DAY, locale));
  const mine = days({ one: "сутки" });
  expect(textsOf(mine)).toEqual(["сутки", "21 день", "2 дня"]);
  expect(textsOf(mine, mini.humanize)).toEqual(textsOf(mine));
  expect(textsOf(days({ one: "сутки", other: "{0} сут." }))).toEqual(["сутки", "21 сут.", "2 сут."]);
  expect(textsOf(customizeLocale(mine, { units: { long: { days: { one: "{0} сутки" } } } }))[0]).toBe(
    "1 сутки",
  );
  expect(parseLocalizedDuration("сутки", mine)).toEqual({ days: 1 });
});

test.each([
  ["de", "vor etwa {0}", "vor etwa 3 Tagen"],
  ["de", "Aktiv vor ca. {0}", "Aktiv vor ca. 3 Tagen"],
  ["de", "Vor ~{0}", "Vor ~3 Tagen"],
  ["de", "vor etwas mehr als {0}", "vor etwas mehr als 3 Tagen"],
  ["de", "vor Ort sind es noch {0}", "vor Ort sind es noch 3 Tage"],
  ["de", "vor Ort, noch {0}", "vor Ort, noch 3 Tage"],
  ["de", "bevor etwa {0}", "bevor etwa 3 Tage"],
  ["cs", "před více než {0}", "před více než 3 dny"],
  ["et", "{0} või nii eest", "3 päeva või nii eest"],
  ["et", "{0}, selle eest", "3 ööpäeva, selle eest"],
])("in %s, up to three words of one clause may stand before the units of %s", async (tag, past, text) => {
  const locale = customizeLocale(await loadLocale(tag), { relative: { long: { past } } });
  expect(formatRelative(0, locale, { now: 3 * 864e5, timeZone: "UTC" })).toBe(text);
});
