import { customizeLocale, formatRelative, matchLocale, RelativeFormatter } from "cldr-duration";
import plainDe, { relative as de } from "cldr-duration/locale/de";
import { relative as en } from "cldr-duration/locale/en";
import { loadLocale } from "cldr-duration/locales";
import { expect, test, vi } from "vitest";
import { readCases } from "../support/cases.js";
import { CLDR_TAGS, dateFieldsOf } from "../support/cldr.js";
import { joinParts } from "../support/library.js";
import { WIDTHS } from "../support/names.js";
import { pluralFormOf } from "../support/plural-rules.js";
import { inZone } from "../support/zones.js";

test.each(readCases("relative"))(
  "$locale: $date at $now with $options",
  async ({ locale, options, date, now, text }) => {
    const loaded = await loadLocale(locale);
    expect(formatRelative(date, loaded, { ...options, now })).toBe(text);
    expect(joinParts(new RelativeFormatter(loaded, options).formatToParts(date, now))).toBe(text);
  },
);

const half = { roundingMode: "halfExpand" };

test.each([
  ["2026-06-17T12:00:00.999", {}, "now"],
  ["2026-06-17T12:00", { numeric: "always" }, "0 seconds ago"],
  ["2026-06-17T12:00:00.001", { numeric: "always" }, "in 0 seconds"],
  ["2026-06-17T11:30", { units: ["hours"] }, "now"],
  ["2026-06-19T01:00", {}, "in 2 days"],
  ["2026-06-18T12:00", { maxUnits: 2 }, "in 1 day"],
  ["2026-06-10", { units: ["weeks", "days"] }, "1 week ago"],
  ["2026-06-16", { units: ["weeks"] }, "0 weeks ago"],
  ["2026-06-01", { units: ["months"] }, "this month"],
  ["2026-07-01", { units: ["months"] }, "next month"],
  ["2025-12-31", { units: ["years"], maxUnits: 2 }, "last year"],
  ["2025-06-17T11:55", { maxUnits: 3 }, "1 year ago"],
  ["2025-04-14", { maxUnits: 3 }, "1 year, 2 months, and 3 days ago"],
  ["2025-06-14T12:00", { maxUnits: 2, units: ["years", "days"] }, "1 year and 3 days ago"],
  ["2026-06-17T11:59:00.500", half, "1 minute ago"],
  ["2026-06-17T09:00:30", { ...half, maxUnits: 2 }, "3 hours ago"],
  ["2026-06-16T12:30", half, "yesterday"],
  ["2026-06-15T00:00", { ...half, numeric: "always" }, "3 days ago"],
  ["2026-05-17T23:00", half, "last month"],
  ["2025-06-30", half, "last year"],
  ["2024-12-01", half, "2 years ago"],
  ["2026-05-18", { ...half, units: ["months", "weeks"] }, "4 weeks ago"],
  ["1026-06-17", {}, "1,000 years ago"],
])("%s with %j", (date, options, text) => {
  expect(formatRelative(date, en, { timeZone: "UTC", now: "2026-06-17T12:00", ...options })).toBe(text);
});

test("a date in an hour that the clocks repeat is counted from when it was", () => {
  const now = "2018-02-18T00:00-03:00";
  expect(inZone("America/Sao_Paulo", () => formatRelative("2018-02-17T23:00-03:00", en, { now }))).toBe(
    "1 hour ago",
  );
});

test("now defaults to the present", () => {
  vi.useFakeTimers({ now: 125_000 });
  const results = [formatRelative(0, en), new RelativeFormatter(en).nextChange(0)];
  vi.useRealTimers();
  expect(results).toEqual(["2 minutes ago", 55_000]);
});

test("several units have ICU's kind of parts", () => {
  expect(new RelativeFormatter(de, { maxUnits: 2 }).formatToParts(0, 7_500_000)).toEqual([
    { type: "literal", value: "vor " },
    { type: "integer", value: "2", unit: "hour" },
    { type: "literal", value: " Stunden und " },
    { type: "integer", value: "5", unit: "minute" },
    { type: "literal", value: " Minuten" },
  ]);
});

test.each([
  ["de", "narrow", 2],
  ["fr", "narrow", 1],
  ["es-MX", "long", 1],
  ["he", "long", 1],
  ["uz", "long", 1],
])("maxUnits of %s, %s, is %i", async (tag, style, count) => {
  const formatter = new RelativeFormatter(await loadLocale(tag), { style, maxUnits: 2 });
  expect(formatter.maxUnits).toBe(count);
  expect(formatter.format(0, 11_100_000).includes("5")).toBe(count > 1);
  expect(() => {
    formatter.maxUnits = 3;
  }).toThrow(TypeError);
});

test("one unit has CLDR's pattern, in all its locales", async () => {
  for (const tag of CLDR_TAGS) {
    const locale = await loadLocale(tag);
    for (const style of WIDTHS) {
      const formatter = new RelativeFormatter(locale, { style, numberingSystem: "latn" });
      const field = dateFieldsOf(tag)[style === "long" ? "minute" : `minute-${style}`];
      for (const count of [1, 2, 5, 21]) {
        const texts = ["past", "future"].map((tense) => {
          const forms = field[`relativeTime-type-${tense}`];
          const pattern = forms[`relativeTimePattern-count-${pluralFormOf(tag, `${count}`)}`];
          return (pattern ?? forms["relativeTimePattern-count-other"])
            .replace(" ({0})", "")
            .replace("{0}", count);
        });
        expect([formatter.format(0, count * 60_000), formatter.format(count * 60_000, 0)], tag).toEqual(
          texts,
        );
      }
    }
  }
});

test("the relative locale is the same locale, and stays relative when customized or matched", () => {
  expect([de.tag, de.data]).toEqual([plainDe.tag, plainDe.data]);
  expect(formatRelative(0, matchLocale("de", [en, customizeLocale(de, {})]), { now: 60_000 })).toBe(
    "vor 1 Minute",
  );
  expect(() => formatRelative(0, plainDe)).toThrow(TypeError);
  expect(() => formatRelative(0, plainDe)).toThrow('import { relative } from "cldr-duration/locale/de"');
});

test.each([
  [{ style: "digital" }, RangeError],
  [{ units: ["milliseconds"] }, RangeError],
  [{ maxUnits: 0 }, RangeError],
  [{ numeric: true }, TypeError],
  [{ roundingMode: "ceil" }, RangeError],
  [{ timeZone: "Mars" }, RangeError],
  [{ now: "soon" }, RangeError],
  [{ now: null }, TypeError],
])("the option %j is refused by name", (options, Failure) => {
  expect(() => formatRelative(0, en, options)).toThrow(Failure);
  expect(() => formatRelative(0, en, options)).toThrow(`${Object.keys(options)[0]} must be`);
});
