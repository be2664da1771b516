import { DurationFormatter, formatList, NumberFormatter, Precision, pluralCategory } from "cldr-duration";
import { loadLocale } from "cldr-duration/locales";
import { describe, expect, test } from "vitest";
import { CLDR_TAGS, inSystem, listsOf, numbersOf, samplesOf, unitsOf } from "../support/cldr.js";
import { FIELDS, WIDTHS } from "../support/names.js";

const locales = await Promise.all(CLDR_TAGS.map(loadLocale));

/** Collects what differs over all locales, since one assertion for each would be slow. */
function differences(compare) {
  const found = [];
  for (const locale of locales) {
    compare(locale, (actual, expected) => {
      if (actual !== expected) found.push({ tag: locale.tag, actual, expected });
    });
  }
  return found.slice(0, 10);
}

function numberIn(tag, text) {
  const numbers = numbersOf(tag);
  const system = numbers.defaultNumberingSystem;
  return inSystem(text.replace(".", numbers[`symbols-numberSystem-${system}`].decimal), system);
}

function joinAsCldr(patterns, items) {
  const fill = (pattern, first, rest) => pattern.replace(/\{(\d)\}/g, (_, index) => [first, rest][index]);
  if (items.length === 2) return fill(patterns[2], ...items);
  const tail = items
    .slice(1, -2)
    .reduceRight((rest, item) => fill(patterns.middle, item, rest), fill(patterns.end, ...items.slice(-2)));
  return fill(patterns.start, items[0], tail);
}

const listKey = (type, width) => `listPattern-type-${type}${width === "long" ? "" : `-${width}`}`;

describe("all of CLDR's locales follow its JSON", () => {
  test("each is there under its own tag", () => {
    expect(locales.map(({ tag }) => tag)).toEqual(CLDR_TAGS);
  });

  test("in the plural form of every sample", () => {
    const found = differences((locale, check) => {
      for (const [category, samples] of Object.entries(samplesOf(locale.tag))) {
        for (const sample of samples) check(pluralCategory(sample, locale), category);
      }
    });
    expect(found).toEqual([]);
  });

  test.each(WIDTHS)("in every form of every %s unit, and in their list", (style) => {
    const found = differences((locale, check) => {
      const { tag } = locale;
      for (const [category, samples] of Object.entries(samplesOf(tag))) {
        const sample = samples.find((text) => Number(text) < 100);
        if (!sample) continue;
        const textOf = (name) => {
          const forms = unitsOf(tag)[style][`duration-${name.slice(0, -1)}`];
          return (forms[`unitPattern-count-${category}`] ?? forms["unitPattern-count-other"]).replace(
            "{0}",
            numberIn(tag, sample),
          );
        };
        const precision = Precision.fixedFraction(sample.split(".")[1]?.length ?? 0);
        const formatter = new DurationFormatter(locale, { style, precision, zeros: "show" });
        for (const name of FIELDS) check(formatter.format({ [name]: Number(sample) }), textOf(name));
        if (sample.includes(".")) continue;
        const all = Object.fromEntries(FIELDS.map((name) => [name, Number(sample)]));
        check(formatter.format(all), joinAsCldr(listsOf(tag)[listKey("unit", style)], FIELDS.map(textOf)));
      }
    });
    expect(found).toEqual([]);
  });

  test("in their lists", () => {
    const found = differences((locale, check) => {
      for (const [type, key] of [
        ["unit", "unit"],
        ["and", "standard"],
      ]) {
        for (const width of WIDTHS) {
          // Hebrew letters, before which no conjunction changes.
          for (const items of [[..."אב"], [..."אבג"], [..."אבגדה"]]) {
            check(
              formatList(items, locale, { type, width }),
              joinAsCldr(listsOf(locale.tag)[listKey(key, width)], items),
            );
          }
        }
      }
    });
    expect(found).toEqual([]);
  });

  test("in their three clocks", () => {
    const CLOCKS = {
      hm: { hours: 8, minutes: 4 },
      ms: { minutes: 4, seconds: 7 },
      hms: { hours: 8, minutes: 4, seconds: 7 },
    };
    const found = differences((locale, check) => {
      const formatter = new DurationFormatter(locale, { style: "digital" });
      for (const [type, fields] of Object.entries(CLOCKS)) {
        const pattern = unitsOf(locale.tag)[`durationUnit-type-${type}`].durationUnitPattern;
        const ascii = pattern.replace(/h+|m+|s+/g, (run) =>
          ({ h: "8", m: "4", s: "7" })[run[0]].padStart(run.length, "0"),
        );
        check(formatter.format(fields), inSystem(ascii, numbersOf(locale.tag).defaultNumberingSystem));
      }
    });
    expect(found).toEqual([]);
  });

  test("in their symbols and grouping", () => {
    const GROUPED = {
      "#,##0.###": "123,456,789",
      "#,##,##0.###": "12,34,56,789",
      "#,#0.###": "1,23,45,67,89",
    };
    const found = differences((locale, check) => {
      const numbers = numbersOf(locale.tag);
      for (const numberingSystem of [
        numbers.defaultNumberingSystem,
        "latn",
        numbers.otherNumberingSystems.native,
      ]) {
        const { minusSign, plusSign, group, decimal, nan, infinity } =
          numbers[`symbols-numberSystem-${numberingSystem}`];
        const grouped = GROUPED[
          numbers[`decimalFormats-numberSystem-${numberingSystem}`].standard
        ].replaceAll(",", group);
        const formatter = new NumberFormatter(locale, { numberingSystem, signDisplay: "exceptZero" });
        check(formatter.format(-123456789.5), minusSign + inSystem(`${grouped}${decimal}5`, numberingSystem));
        check(formatter.format(Infinity), plusSign + infinity);
        check(formatter.format(Number.NaN), nan);
      }
    });
    expect(found).toEqual([]);
  });
});
