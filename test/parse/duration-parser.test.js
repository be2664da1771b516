import { customizeLocale, DurationFormatter, Humanizer } from "cldr-duration";
import { dative } from "cldr-duration/cases/de";
import { instrumental } from "cldr-duration/cases/ru";
import en from "cldr-duration/locale/en";
import { loadLocale } from "cldr-duration/locales";
import { DurationParser, parseLocalizedDuration } from "cldr-duration/parse";
import { describe, expect, test } from "vitest";
import { readCases } from "../support/cases.js";
import { samplesOf } from "../support/cldr.js";
import { ALL_LOCALES, readableSystemsOf } from "../support/locales.js";
import { FIELDS, WIDTHS } from "../support/names.js";
import { outcomeOf } from "../support/parsed.js";
import { createRandom } from "../support/random.js";

const read = async (tag, text, options) => {
  const locale = await loadLocale(tag);
  return outcomeOf(() => parseLocalizedDuration(text, locale, options));
};

test.each(readCases("typed"))(
  "$locale: $text with $options",
  async ({ locale, options, text, fields, reason }) => {
    expect(await read(locale, text, options)).toEqual(fields ?? reason);
  },
);

test.each([
  ["en", "1,5 hours", {}, { hours: 1, minutes: 30 }],
  ["en", "1½ HRS", {}, { hours: 1, minutes: 30 }],
  ["en", "¾h", {}, { minutes: 45 }],
  ["en", "1,234.5 s", {}, { seconds: 1234, milliseconds: 500 }],
  ["en", "0,500 s", {}, { milliseconds: 500 }],
  ["en", "+1h,30m", {}, { hours: 1, minutes: 30 }],
  ["en", "1h .5m", {}, { hours: 1, seconds: 30 }],
  ["en", "-.5h", {}, { minutes: -30 }],
  ["en", "0.0000000015 s", {}, { nanoseconds: 1.5 }],
  ["en", "1:30 h", { clock: "ms" }, { hours: 1, minutes: 30 }],
  ["en", "1:30", { units: ["minutes", "seconds"] }, { minutes: 1, seconds: 30 }],
  ["en", "-2d 100:00:05", {}, { days: -2, hours: -100, seconds: -5 }],
  ["en", "5m30", {}, { minutes: 5, seconds: 30 }],
  ["en", "90", { inputUnit: "minutes" }, { minutes: 90 }],
  ["en", "0", {}, {}],
  ["en", "2m 3d", {}, { months: 2, days: 3 }],
  ["de", "1 Stunde 30 Minuten", {}, { hours: 1, minutes: 30 }],
  ["de", "30m 5 Sek.", {}, { minutes: 30, seconds: 5 }],
  ["de-CH", "1’500 s", {}, { seconds: 1500 }],
  ["es", "1y 2h", {}, { years: 1, hours: 2 }],
  ["es", "2 DI\u0301AS y 3 h", {}, { days: 2, hours: 3 }],
  ["ga", "7n", {}, { minutes: 7 }],
  ["vi", "2 gio", {}, { hours: 2 }],
  ["he", "שעתיים ו-5 דקות", {}, { hours: 2, minutes: 5 }],
  ["ar-EG", "١٫٥ ساعة", {}, { hours: 1, minutes: 30 }],
  ["km", "១.៥០០ ថ្ងៃ", {}, { days: 1500 }],
  ["km", "1.500 ថ្ងៃ", {}, { days: 1.5 }],
  ["hi", "12,34,567 s", {}, { seconds: 1234567 }],
  ["fi", "1.30", { clock: "hm" }, { hours: 1, minutes: 30 }],
  ["fi", "1.5 h", {}, { hours: 1, minutes: 30 }],
  ["sw", "masaa 3", { words: { hours: ["masaa"] } }, { hours: 3 }],

  ["en", "1 hour 30 mintues", {}, "syntax"],
  ["en", "11/2 hours", {}, "syntax"],
  ["en", "1h ,30m", {}, "syntax"],
  ["en", "1h, 30", {}, "syntax"],
  ["en", "5s30", {}, "syntax"],
  ["en", "2d12", {}, "syntax"],
  ["en", "1h60", {}, "syntax"],
  ["en", "1h 1h", {}, "syntax"],
  ["en", "--5 min", {}, "syntax"],
  ["en", "1,23,456 s", {}, "syntax"],
  ["en", "1 500 s", {}, "syntax"],
  ["en", "1:30 days", {}, "syntax"],
  ["en", "1:2:3", {}, { hours: 1, minutes: 2, seconds: 3 }],
  ["en", "1:2", { clock: "hm" }, "syntax"],
  ["en", "2 hou 5 minut", {}, { hours: 2, minutes: 5 }],
  ["en", "2 ho", {}, "syntax"],
  ["it", "5 minute 3 s", {}, "syntax"],
  ["sw", "daki 5", {}, { minutes: 5 }],
  ["ar", "دقيقتين", {}, { minutes: 2 }],
  ["ar", "21 ملي ثانية 5 أيام", {}, { days: 5, milliseconds: 21 }],
  ["fi", "2 tunnin", {}, { hours: 2 }],
  ["hu", "5 órája", {}, "syntax"],
  ["en", "2h 6m 1y", {}, "ambiguous"],
  ["en", "6m 1y", { units: ["years", "months"] }, { years: 1, months: 6 }],
  ["en", "6m 1y", { units: ["years", "minutes"] }, { years: 1, minutes: 6 }],
  ["en", "6m 2mo 1y", {}, { years: 1, months: 2, minutes: 6 }],
  ["en", "...5h", {}, "syntax"],
  ["es", "1 y 2 horas", {}, "syntax"],
  ["en", "30m 1h", {}, { hours: 1, minutes: 30 }],
  ["en", "30M", {}, "ambiguous"],
  ["tr", "2h 30dk", {}, "ambiguous"],
  ["en", "1:02:03", { units: ["hours", "minutes"] }, "unit"],
  ["en", "1".repeat(10_001), {}, "range"],
])("%s: %j with %j", async (tag, text, options, expected) => {
  expect(await read(tag, text, options)).toEqual(expected);
});

test("customized wording and grammatical cases are read", () => {
  const hotel = customizeLocale(en, {
    units: { long: { days: { one: "one night", other: "{0} nights" } } },
    list: { long: " plus " },
  });
  expect(parseLocalizedDuration("one night plus 2 hours", hotel)).toEqual({ days: 1, hours: 2 });
  expect(parseLocalizedDuration("2 Tagen", dative)).toEqual({ days: 2 });
  // So is the nominative.
  expect(parseLocalizedDuration("2 days", hotel)).toEqual({ days: 2 });
  expect(parseLocalizedDuration("1 минута", instrumental)).toEqual({ minutes: 1 });
});

test("one call follows a change to its words", () => {
  const options = { words: { days: ["sleeps"] } };
  expect(parseLocalizedDuration("2 sleeps", en, options)).toEqual({ days: 2 });
  options.words.days[0] = "nights";
  expect(parseLocalizedDuration("2 nights", en, options)).toEqual({ days: 2 });
});

describe("an error names the cause and the option that settles it", () => {
  test.each([
    ["1 hour 30 mintues", {}, /words.*got "30 mintues"/],
    ["90", {}, /set inputUnit/],
    ["1:30", {}, /hours:1,minutes:30.* or .*minutes:1,seconds:30.*set clock/],
    ["3M", {}, /months:3.* or .*minutes:3.*set units/],
    ["2 weeks", { units: ["days"] }, /in the option units \(days\), not in weeks/],
  ])("%j", (text, options, message) => {
    expect(() => parseLocalizedDuration(text, en, options)).toThrow(message);
  });

  test("and lists the readings", () => {
    const readings = [
      { hours: 1, minutes: 30 },
      { minutes: 1, seconds: 30 },
    ];
    expect(() => parseLocalizedDuration("1:30", en)).toThrow(
      expect.objectContaining({ reason: "ambiguous", readings }),
    );
  });

  test.each([
    [{ clock: "hms" }, RangeError],
    [{ units: [] }, RangeError],
    [{ inputUnit: "ms" }, RangeError],
    [{ words: { day: ["x"] } }, RangeError],
    [{ words: { days: "x" } }, TypeError],
    [{ words: { days: [""] } }, RangeError],
  ])("in the option %j", (options, Failure) => {
    expect(() => new DurationParser(en, options)).toThrow(Failure);
    expect(() => new DurationParser(en, options)).toThrow(Object.keys(options)[0]);
  });
});

// The formatters are held to ICU's text and to CLDR's patterns elsewhere, so this covers ICU's too.
test("what is printed reads back as the same fields or as ambiguous, in every locale", () => {
  const wrong = [];
  const counts = { read: 0, all: 0 };
  for (const locale of ALL_LOCALES) {
    const { tag } = locale;
    const random = createRandom(tag);
    const parser = new DurationParser(locale, { units: FIELDS });
    const forms = Object.values(samplesOf(tag)).map((samples) =>
      samples.map(Number).find((count) => count > 0 && count % 1 === 0),
    );
    const check = (text, fields) => {
      const outcome = outcomeOf(() => parser.parse(text));
      if (outcome !== "ambiguous" && JSON.stringify(outcome) !== JSON.stringify(fields))
        wrong.push({ tag, text, fields, outcome });
      return outcome !== "ambiguous";
    };

    for (const style of WIDTHS) {
      const formatters = [
        {},
        { list: "and" },
        ...readableSystemsOf(locale).map((numberingSystem) => ({ numberingSystem })),
      ].map((options) => new DurationFormatter(locale, { style, negative: "minus", ...options }));
      for (const name of FIELDS) {
        for (const count of forms.filter(Boolean))
          check(formatters[0].format({ [name]: count }), { [name]: count });
      }
      for (let trial = 0; trial < 30; trial++) {
        const sign = random.oneIn(5) ? -1 : 1;
        const chosen = random.pick(FIELDS);
        const names = FIELDS.filter((name) => name === chosen || random.oneIn(3));
        const fields = Object.fromEntries(
          names.map((name) => [name, sign * (1 + random.below(random.pick([3, 60, 1e7])))]),
        );
        counts.all++;
        counts.read += check(random.pick(formatters).format(fields), fields);
      }
      const options = {
        style,
        units: ["hours", "minutes"],
        precision: 3,
        signDisplay: "always",
        minIntegerDigits: 2,
      };
      check(new Humanizer(locale, options).format("PT2H5M7.5S"), {
        hours: 2,
        minutes: 5,
        seconds: 7,
        milliseconds: 500,
      });
    }
    check(new Humanizer(locale, { style: "digital" }).format("PT2H5M7S"), {
      hours: 2,
      minutes: 5,
      seconds: 7,
    });
  }
  expect(wrong.slice(0, 12), `${wrong.length} in ${[...new Set(wrong.map(({ tag }) => tag))]}`).toEqual([]);
  expect(counts.read / counts.all).toBeGreaterThanOrEqual(0.92);
});
