import { DurationParser, formatDuration, parseLocalizedDuration } from "cldr-duration";
import { loadLocale } from "cldr-duration/locales";
import { expect, test } from "vitest";
import { readCases } from "../support/cases.js";
import { ALL_LOCALES } from "../support/locales.js";
import { FIELDS } from "../support/names.js";
import { outcomeOf } from "../support/parsed.js";

const ACCEPTANCE = readCases("reading")
  .filter(({ call }) => call === "parseLocalizedDuration")
  .map(({ locale, input, gives = "syntax", options }) => [locale, input, gives, options]);

test.each([
  ...ACCEPTANCE,
  ["sv", "10 à 15 minuter", "syntax"],
  ["fr", "10à15min", "syntax"],
  ["fr", "1½ à 2 h", "syntax"],
  ["el", "5 ή 6 λεπτά", "syntax"],
  ["el", "5 η 6 λ", { days: 5, minutes: 6 }],
  ["ro", "5 a 3 z", { years: 5, days: 3 }],
  ["el", "1ώ 30μ", { hours: 1, minutes: 30 }],
  ["uk", "1р 2м", { years: 1, months: 2 }],
  ["de", "5 Mik", "syntax"],
  ["de", "5 Milli", { milliseconds: 5 }],
  ["es", "1 hora y media", { hours: 1, minutes: 30 }],
  ["en", "2 and a half days", { days: 2.5 }],
  ["en", "1 day, 2 hours and a half", { days: 1, hours: 2, minutes: 30 }],
  ["ru", "2 с половиной часа", { hours: 2, minutes: 30 }],
  ["ko", "1시간 반", { hours: 1, minutes: 30 }],
  ["ja", "3年間", { years: 3 }],
  ["ja", "3か月間", { months: 3 }],
  ["fr", "5 mn", { minutes: 5 }],
  ["zh", "半小时", "syntax"],
  ["zh", "2天半小时", "syntax"],
  ["ar", "3 أيام وساعة ونصف", { days: 3, hours: 1, minutes: 30 }],
  ["fr", "1,5 h et demie", "syntax"],
  ["en", "2d 3", { days: 2, hours: 3 }, { inputUnit: "hours" }],
  ["en", "2d 3", "syntax", { inputUnit: "minutes" }],
  ["en", "1h 5", "syntax"],
  ["fi", "1.30 h", { hours: 1, minutes: 30 }, { clock: "hm" }],
  ["fi", "1,30", { minutes: 1, seconds: 18 }, { clock: "hm", inputUnit: "minutes" }],
  ["sv-FI", "1.30", { hours: 1, minutes: 30 }, { clock: "hm", inputUnit: "minutes" }],
  ["en", "1.30", { minutes: 1, seconds: 18 }, { clock: "hm", inputUnit: "minutes" }],
  ["en", "45", { minutes: 45 }, { inputUnit: "minutes", decimalUnit: "hours" }],
  ["en", "1½", { hours: 1, minutes: 30 }, { decimalUnit: "hours" }],
  ["en", "45", "ambiguous", { decimalUnit: "hours" }],
])("%s: %s is %j with %j", async (tag, text, outcome, options) => {
  const locale = await loadLocale(tag);
  expect(outcomeOf(() => parseLocalizedDuration(text, locale, options))).toEqual(outcome);
});

test("an error after a half still marks its word", async () => {
  const fr = await loadLocale("fr");
  expect(() => parseLocalizedDuration("1 h et demie xyz", fr)).toThrow(
    expect.objectContaining({ index: 13, length: 3 }),
  );
});

test("in no locale are a thousand or a mile a unit below a second", () => {
  const wrong = ALL_LOCALES.flatMap((locale) => {
    const parser = new DurationParser(locale);
    return ["5 mil", "5 мил", "5 mic", "5 nan"]
      .filter((text) => /(milli|micro|nano)/.test(JSON.stringify(outcomeOf(() => parser.parse(text)))))
      .map((text) => `${locale.tag}: ${text}`);
  });
  expect(wrong).toEqual([]);
});

test("where a unit looks like a word for to, any two fields that are printed still read back", () => {
  const wrong = [];
  for (const locale of ALL_LOCALES.filter(({ tag }) =>
    /^(ar|ast|el|es|fr|gl|hi|ht|n[bno]|sc|sv|vec)(-[A-Z]{2})?$/.test(tag),
  )) {
    const parser = new DurationParser(locale, { units: FIELDS });
    for (const style of ["short", "narrow", "compact"])
      for (const [index, larger] of FIELDS.entries())
        for (const smaller of FIELDS.slice(index + 1)) {
          const text = formatDuration({ [larger]: 5, [smaller]: 6 }, locale, { style });
          const outcome = outcomeOf(() => parser.parse(text));
          if (outcome !== "ambiguous" && (outcome[larger] !== 5 || outcome[smaller] !== 6))
            wrong.push(`${locale.tag}: ${text}`);
        }
  }
  expect(wrong.slice(0, 10)).toEqual([]);
});
