import {
  customizeLocale,
  DurationFormatter,
  DurationParser,
  formatDuration,
  formatList,
  formatRelative,
  humanize,
  humanizeRange,
  NumberFormatter,
  RelativeFormatter,
} from "cldr-duration";
import { createDurationFormat } from "cldr-duration/intl";
import { createRelativeTimeFormat } from "cldr-duration/intl/relative";
import { loadLocale } from "cldr-duration/locales";
import { describe, expect, test } from "vitest";
import { readCases } from "../support/cases.js";
import { samplesOf } from "../support/cldr.js";
import { ALL_LOCALES } from "../support/locales.js";
import { FIELDS, WIDTHS } from "../support/names.js";
import { outcomeOf } from "../support/parsed.js";
import { ALL_CASES, hasOtherScript } from "./support.js";

const style = "compact";
const [en, de] = await Promise.all(["en", "de"].map(loadLocale));
const NOW = "2026-06-17T12:00Z";

test.each([
  ...readCases("wording"),
  { locale: "tr", style, fields: { days: 3, seconds: 4 }, text: "3 gün 4 sn." },
  { locale: "fr-CA", style, fields: { hours: 2, minutes: 3, seconds: 4 }, text: "2h 3min 4s" },
  { locale: "ceb", style, fields: { minutes: 3, seconds: 4 }, text: "3 minuto 4 segundo" },
  { locale: "lkt", style, fields: { days: 3 }, text: "3 čháŋ" },
  { locale: "os", style, fields: { minutes: 3, seconds: 4 }, text: "3 мин. 4 секунды" },
  { locale: "ko", style, fields: { seconds: 1, milliseconds: 5 }, text: "1초 5ms" },
  { locale: "qu", style, fields: { years: 5, weeks: 5, seconds: 5 }, text: "5 y 5 w 5 s" },
  { locale: "ar", style, fields: { years: 5, weeks: 5 }, text: "5 سنوات و5 أسابيع" },
  { locale: "ar", style, fields: { years: 3, months: 1 }, text: "3 سنوات وشهر" },
  { locale: "yo", style, fields: { days: 5 }, text: "5 ọj" },
  { locale: "el", style, fields: { years: 5, weeks: 5 }, text: "5 έτ. 5 εβδ." },
  { locale: "am", style, fields: { seconds: 5 }, text: "5 ሰከ" },
  { locale: "ti", style, fields: { hours: 5 }, text: "5 ሰዓ" },
  { locale: "se", style, fields: { years: 5 }, text: "5 jah" },
  { locale: "mn", style, fields: { months: 5 }, text: "5 сар" },
  { locale: "uz-Cyrl", style, fields: { hours: 5 }, text: "5 соат" },
  { locale: "bg", style, date: "2026-01-17T12:00Z", now: NOW, text: "пр. 5 мес." },
  { locale: "nb", style, fields: { months: 5, minutes: 5 }, text: "5 md. 5m" },
  { locale: "zh", style, fields: { seconds: 1, milliseconds: 5 }, text: "1秒5毫秒" },
  { locale: "ru", style, date: "2026-04-17T12:00Z", now: NOW, text: "2 мес. назад" },
  { locale: "sv", style, date: "2026-06-17T12:05Z", now: NOW, text: "om\u00a05 min" },
  { locale: "hu", style, fields: { months: 5 }, text: "5 hónap" },
  { locale: "ms", style, fields: { days: 5 }, text: "5 hari" },
  { locale: "und", style, fields: { months: 5, minutes: 5 }, text: "5 mo 5 min" },
  { locale: "id", style, date: "2026-06-12T12:00Z", now: NOW, text: "5 hari yang lalu" },
  { locale: "ta", style, date: "2026-06-17T11:55Z", now: NOW, text: "5 நி. முன்" },
  { locale: "ti", style: "long", date: "2026-06-12T12:00Z", now: NOW, text: "ቅድሚ 5 መዓልቲ" },
  { locale: "hi", style: "long", date: "2026-06-16T12:00Z", now: NOW, text: "बीता कल" },
  { locale: "hi", style: "long", date: "2026-06-15T12:00Z", now: NOW, text: "2 दिन पहले" },
])("$locale in $style: $text", async ({ locale, style, fields, date, now, text }) => {
  const loaded = await loadLocale(locale);
  expect(
    fields
      ? formatDuration(fields, loaded, { style })
      : formatRelative(date, loaded, { style, now, timeZone: "UTC" }),
  ).toBe(text);
});

test.each([
  ["de", "2 Std. 3 Min. 4 Sek."],
  ["tr", "2 sa. 3 dk. 4 sn."],
])("%s is evenly spaced: %s", async (tag, text) => {
  expect(humanize(7_384_000, await loadLocale(tag), { style })).toBe(text);
});

test("the compact style works wherever the narrow one does, but in the polyfills", () => {
  expect(humanize("P2MT5M", en, { style })).toBe("2mo 5m");
  expect(humanize("PT1H2M3S", de, { style, list: "and" })).toBe("1 Std., 2 Min. und 3 Sek.");
  expect(humanizeRange("P1M", "P3M", en, { style })).toBe("1–3mo");
  expect(new NumberFormatter(en, { unit: "month", unitWidth: style }).format(2)).toBe("2mo");
  expect(formatList(["a", "b", "c"], de, { width: style })).toBe("a b c");
  expect(formatRelative(0, en, { style, maxUnits: 2, now: 7_500_000 })).toBe("2h 5m ago");
  for (const create of [createDurationFormat, createRelativeTimeFormat])
    expect(() => new (create([en]))("en", { style })).toThrow(RangeError);
});

test("it is customized apart from the narrow style, and the parser reads the result", () => {
  const mine = customizeLocale(en, {
    units: { compact: { hours: "{0}hrz" }, narrow: { minutes: "{0}min" } },
    list: { compact: "·" },
  });
  const fields = { months: 2, hours: 1, minutes: 5 };
  expect(formatDuration(fields, mine, { style })).toBe("2mo·1hrz·5m");
  expect(formatDuration(fields, mine, { style: "narrow" })).toBe("2m 1h 5min");
  expect(new DurationParser(mine).parse("2mo·1hrz·5m")).toEqual(fields);
});

describe("in all locales", () => {
  const countsOf = (tag) =>
    [...new Set(Object.values(samplesOf(tag)).flat().map(Number))].filter(
      (count) => count % 1 === 0 && count < 2000,
    );
  const repeated = (texts) => texts.filter((text, index) => texts.indexOf(text) < index);
  const faultsIn = (textsOf) =>
    ALL_LOCALES.flatMap((locale) => repeated(textsOf(locale)).map((text) => `${locale.tag}: ${text}`));

  test("no two compact durations print alike, even without their spaces and dots", () => {
    const textsOf = (locale) => {
      const formatter = new DurationFormatter(locale, { style });
      return FIELDS.flatMap((name) =>
        countsOf(locale.tag).map((count) => formatter.format({ [name]: count }).replace(/[\s.]/g, "")),
      );
    };
    expect(faultsIn(textsOf)).toEqual([]);
  });

  test("a compact duration reads back as its fields, or as ambiguous", () => {
    const wrong = ALL_LOCALES.flatMap((locale) => {
      const parser = new DurationParser(locale, { units: FIELDS });
      const samples = [
        ...FIELDS.map((name) => ({ [name]: 5 })),
        { years: 1, months: 2, days: 3, hours: 4, minutes: 5 },
      ];
      return samples.flatMap((fields) => {
        const text = formatDuration(fields, locale, { style });
        const outcome = outcomeOf(() => parser.parse(text));
        return outcome === "ambiguous" || JSON.stringify(outcome) === JSON.stringify(fields)
          ? []
          : `${locale.tag}: ${text}`;
      });
    });
    expect(wrong).toEqual([]);
  });

  test("no compact unit is read as another, or is another's Latin abbreviation", () => {
    const LATIN = {
      y: 0,
      yr: 0,
      mo: 1,
      w: 2,
      wk: 2,
      d: 3,
      h: 4,
      hr: 4,
      m: 5,
      min: 5,
      s: 6,
      sec: 6,
      ms: 7,
      ns: 9,
    };
    const wrong = ALL_LOCALES.flatMap((locale) => {
      const parser = new DurationParser(locale);
      const formatter = new DurationFormatter(locale, { style, numberingSystem: "latn" });
      return FIELDS.flatMap((name, unit) =>
        [1, 2, 5, 21].flatMap((count) => {
          const text = formatter.format({ [name]: count });
          const outcome = outcomeOf(() => parser.parse(text));
          const latin = LATIN[text.replace(/[\d\s.]/g, "").toLowerCase()] ?? unit;
          return latin === unit && (outcome === "ambiguous" || outcome[name] === count)
            ? []
            : `${locale.tag}: ${text}`;
        }),
      );
    });
    expect(wrong).toEqual([]);
  });

  /** By count, the text of each of these fields. */
  const fieldsOf = (locale, names, style) => {
    const formatter = new DurationFormatter(locale, { style, numberingSystem: "latn" });
    return countsOf(locale.tag)
      .filter(Boolean)
      .flatMap((count) => names.map((name) => formatter.format({ [name]: count })));
  };

  test("from days to seconds, all compact fields have a space beside the number, or none has", () => {
    const uneven = [...ALL_LOCALES, ...ALL_CASES].filter((locale) => {
      const numbered = fieldsOf(locale, FIELDS.slice(3, 7), style).filter((text) => /\d/.test(text));
      // Maltese has an ending on some numbers, and a space may also group digits.
      return new Set(numbered.map((text) => /\d(-il)?\s\D|\D\s\d/.test(text))).size !== 1;
    });
    expect(uneven.map(({ tag }) => tag)).toEqual([]);
  });

  test("from years to seconds, no compact field is Latin beside another script where the long one is not", () => {
    const wrong = [...ALL_LOCALES, ...ALL_CASES].flatMap((locale) => {
      const [compact, long] = [style, "long"].map((name) => fieldsOf(locale, FIELDS.slice(0, 7), name));
      if (!compact.some(hasOtherScript)) return [];
      return compact
        .filter((text, index) => !hasOtherScript(text) && hasOtherScript(long[index]))
        .map((text) => `${locale.tag}: ${text}`);
    });
    expect(wrong).toEqual([]);
  });

  test("no compact unit has the slash of a rate", () => {
    const texts = ALL_LOCALES.flatMap((locale) =>
      FIELDS.flatMap((name) =>
        [1, 2, 5].map((count) => formatDuration({ [name]: count }, locale, { style })),
      ),
    );
    expect(texts.filter((text) => text.includes("/"))).toEqual([]);
  });

  const START = Date.UTC(2026, 5, 15);
  const LENGTHS = { weeks: 6048e5, days: 864e5, hours: 36e5, minutes: 6e4, seconds: 1e3 };
  const after = (name, count) =>
    LENGTHS[name]
      ? START + count * LENGTHS[name]
      : Date.UTC(2026, 5 + count * (name === "years" ? 12 : 1), 15);

  test.each([...WIDTHS, style])(
    "no two relative amounts print alike in the %s style, words included",
    (style) => {
      const textsOf = (locale) =>
        FIELDS.slice(0, 7).flatMap((name) => {
          const [always, auto] = ["always", "auto"].map(
            (numeric) => new RelativeFormatter(locale, { style, numeric, units: [name], timeZone: "UTC" }),
          );
          const counts = countsOf(locale.tag)
            .filter(Boolean)
            .flatMap((count) => [count, -count]);
          return [...new Set([...counts, 1, -1, 2, -2])].flatMap((count) => [
            ...new Set([always, auto].map((formatter) => formatter.format(after(name, count), START))),
          ]);
        });
      expect(faultsIn(textsOf)).toEqual([]);
    },
  );

  test.each(WIDTHS)("nor do they in the polyfill's %s style", (style) => {
    const textsOf = (locale) => {
      const formatter = new (createRelativeTimeFormat([locale]))(locale.tag, { style });
      const counts = [...countsOf(locale.tag), 0.5, 1.5].flatMap((count) => [count, -count]);
      return [...FIELDS.slice(0, 7), "quarters"].flatMap((unit) =>
        counts.map((count) => formatter.format(count, unit)),
      );
    };
    expect(faultsIn(textsOf)).toEqual([]);
  });

  test("compact relative time is a bare sign only where short is too", () => {
    const isSigned = (locale, style, name) =>
      /^\P{L}*[-−]/u.test(formatRelative(after(name, -5), locale, { style, units: [name], now: START }));
    const signed = ALL_LOCALES.filter((locale) =>
      FIELDS.slice(0, 7).some((name) => isSigned(locale, style, name) && !isSigned(locale, "short", name)),
    );
    expect(signed.map(({ tag }) => tag)).toEqual([]);
  });
});
