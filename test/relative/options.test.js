import { formatRelative, RelativeFormatter } from "cldr-duration";
import { relative as en } from "cldr-duration/locale/en";
import { loadLocale } from "cldr-duration/locales";
import { expect, test } from "vitest";
import { readCases } from "../support/cases.js";
import { deepFreeze, joinParts, library } from "../support/library.js";
import { screenOf } from "../support/screens.js";

const NOW = Date.parse("2026-06-17T12:00Z");
const [MINUTE, HOUR, DAY] = [6e4, 36e5, 864e5];
const utc = (options, locale = en) => new RelativeFormatter(locale, { timeZone: "UTC", ...options });

test.each(readCases("labels"))("the $screen in $locale", async (screen) => {
  const { locale, options } = screenOf(library, deepFreeze(await loadLocale(screen.locale)), screen);
  const formatter = new RelativeFormatter(locale, options);
  for (const [date, text] of screen.rows) {
    expect(formatter.format(date, screen.now)).toBe(text);
    expect(joinParts(formatter.formatToParts(date, screen.now))).toBe(text);
    expect(formatRelative(date, locale, { ...options, now: screen.now })).toBe(text);
  }
});

test.each([
  ["2026-01-31T12:00", "2026-02-28T23:59", {}, "28 days ago"],
  ["2026-01-31T12:00", "2026-03-01T00:00", { maxUnits: 2 }, "1 month ago"],
  ["2024-02-29T12:00", "2025-02-28T13:00", {}, "11 months ago"],
  ["2024-02-29T12:00", "2025-03-01T00:00", {}, "last year"],
  ["2026-06-17T00:10", "2026-06-17T23:50", { roundingMode: "halfExpand" }, "1 day ago"],
  ["2026-06-17T00:10", "2026-06-17T23:50", { roundingMode: "halfExpand", units: ["days"] }, "today"],
  ["2026-07-17T12:00:01", "2026-06-17T12:00", { roundingMode: "expand" }, "in 2 months"],
  ["2026-07-17T12:00", "2026-06-17T12:00", { roundingMode: "expand", numeric: "always" }, "in 1 month"],
  ["2026-07-16", "2026-06-17", { roundingMode: "expand", units: ["months", "weeks"] }, "next month"],
  ["2026-06-14", "2026-06-17", { units: ["weeks"], firstDayOfWeek: 1 }, "last week"],
  ["2026-06-14", "2026-06-17", { units: ["weeks"], firstDayOfWeek: 7 }, "this week"],
  ["2026-06-17", "2026-06-17", { tense: "future", numeric: "always" }, "in 0 seconds"],
  ["2026-06-18", "2026-06-17", { tense: "past", units: ["days"] }, "today"],
  ["2026-06-15T23:00", "2026-06-17T01:00", { frame: "none" }, "1 day"],
  ["2026-06-17", "2026-06-17", { frame: "none" }, "0 seconds"],
])("%s at %s with %j is %s", (date, now, options, text) => {
  expect(utc(options).format(date, now)).toBe(text);
});

test("without a frame, every locale has several units", async () => {
  const formatter = utc({ frame: "none", maxUnits: 2 }, await loadLocale("uz"));
  expect([formatter.maxUnits, formatter.format(NOW - 125 * MINUTE, NOW)]).toEqual([2, "2 soat 5 daqiqa"]);
});

test.each([
  ["az", 0, "İndi"],
  ["ka", 0, "ახლა"],
  ["tr", -DAY, "Dün"],
  ["ru", HOUR, "Через 1 час"],
  ["to", -DAY, "ʻAneafi"],
  ["ff-Adlm", -DAY, "𞤖𞤢𞤲𞤳𞤭"],
])("a capital in %s", async (tag, gap, text) => {
  const formatter = utc({ capitalize: true }, await loadLocale(tag));
  expect([formatter.format(NOW + gap, NOW), joinParts(formatter.formatToParts(NOW + gap, NOW))]).toEqual([
    text,
    text,
  ]);
});

test.each([null, undefined, "", Number.NaN, new Date(Number.NaN), { toDate: () => new Date(Number.NaN) }])(
  "the placeholder stands for %o",
  (date) => {
    const formatter = utc({ placeholder: "never", capitalize: true });
    expect(formatter.formatToParts(date, NOW)).toEqual([{ type: "literal", value: "never" }]);
    expect(formatter.nextChange(date, NOW)).toBe(12 * HOUR);
    expect(formatRelative(date, en, { placeholder: "" })).toBe("");
    expect(() => utc({}).format(date, NOW)).toThrow(/^date must be/);
  },
);

test.each(["soon", {}, Infinity])("the placeholder hides no error for %o", (date) => {
  expect(() => utc({ placeholder: "?" }).format(date, NOW)).toThrow(/^date must be/);
});

test.each([
  { tense: "now" },
  { nowBelow: -1 },
  { frame: false },
  { capitalize: 1 },
  { placeholder: 0 },
  { firstDayOfWeek: 0 },
])("the option %j is refused by name", (options) => {
  expect(() => utc(options)).toThrow(`${Object.keys(options)[0]} must be`);
});

test.each([
  [["weeks"], 3 * HOUR, "in 1 week"],
  [["weeks"], -3 * HOUR, "1 week ago"],
  [["weeks"], 1, "in 1 week"],
  [["weeks"], 0, "0 weeks ago"],
  [["months", "weeks"], 3 * HOUR, "in 1 week"],
  [["months"], 3 * HOUR, "in 1 month"],
  [["years"], -3 * HOUR, "1 year ago"],
  [["weeks", "days"], 3 * HOUR, "today"],
  [["weeks"], 7 * DAY + 3 * HOUR, "in 1 week"],
])("rounding up in %j leaves no gap at zero, also within one date: %d ms are %s", (units, gap, text) => {
  expect(utc({ units, roundingMode: "expand" }).format(NOW + gap, NOW)).toBe(text);
});
