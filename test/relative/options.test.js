import { customizeLocale, formatRelative, RelativeFormatter } from "cldr-duration";
import { createRelativeTimeFormat } from "cldr-duration/intl/relative";
import plainEn, { relative as en } from "cldr-duration/locale/en";
import { loadLocale } from "cldr-duration/locales";
import { describe, expect, test } from "vitest";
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

describe("steps", () => {
  test("a text is one literal part, with no capital and no pattern in it", () => {
    expect(utc({ capitalize: true, steps: [{ text: "a {0} $&" }] }).formatToParts(0, NOW)).toEqual([
      { type: "literal", value: "a {0} $&" },
    ]);
  });

  test("a function gets both dates as they were given, whatever the tense", () => {
    const formatter = utc({ tense: "past", steps: [{ text: (date, now) => String(now - date) }] });
    expect([formatter.format(NOW - 5, NOW), formatter.format(NOW + 5, NOW)]).toEqual(["5", "-5"]);
    expect(() => utc({ steps: [{ text: () => 5 }] }).format(0, NOW)).toThrow(
      /steps\[0\]\.text must be a string/,
    );
  });

  test("a step for one side goes by the date as it was given, and the present is past", () => {
    const formatter = utc({
      tense: "past",
      steps: [
        { when: "future", text: "early" },
        { when: "past", below: 9, text: "just" },
      ],
    });
    expect([1, 0, -1, -2 * HOUR].map((gap) => formatter.format(NOW + gap, NOW))).toEqual([
      "early",
      "just",
      "just",
      "2 hours ago",
    ]);
  });

  test.each([
    [{ belowMonths: 1 }, "2026-06-01T00:00Z", "2026-05-31T23:59:59.999Z"],
    [{ belowMonths: 2 }, "2026-07-31T23:59:59.999Z", "2026-08-01T00:00Z"],
    [{ belowYears: 1 }, "2026-01-01T00:00Z", "2025-12-31T23:59:59.999Z"],
    [{ belowYears: 1 }, "2026-12-31T23:59:59.999Z", "2027-01-01T00:00Z"],
  ])("%j counts the calendar's: %s is within it, and %s is not", (bound, within, beyond) => {
    const formatter = utc({ steps: [{ ...bound, text: "within" }, { text: "beyond" }] });
    expect([within, beyond].map((date) => formatter.format(date, "2026-06-17T12:00Z"))).toEqual([
      "within",
      "beyond",
    ]);
  });

  test("one call follows its own closures, zone and bounds", () => {
    const call = (text, minutesEast, belowDays) =>
      formatRelative(NOW - 2 * HOUR, en, {
        now: NOW,
        timeZone: () => minutesEast,
        steps: [{ belowDays, text: () => text }],
      });
    expect([call("a", 0, 1), call("b", 0, 1), call("b", 780, 1), call("b", 780, 2)]).toEqual([
      "a",
      "b",
      "2 hours ago",
      "b",
    ]);
  });

  test.each([
    [[{ below: 0 }], /steps\[0\]\.below must be a number above 0/],
    [[{ below: 5 }, { belowDays: "1" }], /steps\[1\]\.belowDays must be/],
    [[{ below: Number.NaN }], /steps\[0\]\.below/],
    [[{ below: 5, belowDays: 1 }], /steps\[0\]\.belowDays must be left out/],
    [[{ text: "a" }, { below: 5 }], /steps\[1\] can never be reached/],
    [[{ belowMonths: 1, belowYears: 1 }], /steps\[0\]\.belowYears must be left out/],
    [[{ belowYears: 0 }], /steps\[0\]\.belowYears must be a number above 0/],
    [[{ when: "now" }], /steps\[0\]\.when must be/],
    [
      [
        { when: "past", text: "a" },
        { when: "past", below: 5 },
      ],
      /steps\[1\] can never be reached/,
    ],
    [[{ when: "past" }, { when: "future" }, { below: 5 }], /steps\[2\] can never be reached/],
    [[{ belowDay: 1 }], /key of steps\[0\].*"belowDay"/],
    [[{ text: "a", style: "short" }], /key of steps\[0\].*"style"/],
    [[{ text: 5 }], /steps\[0\]\.text must be/],
    [[{ units: ["day"] }], /steps\[0\]\.units must be/],
    [[{ style: "digital" }], /steps\[0\]\.style must be/],
    [[null], /steps\[0\] must be an object/],
    [{}, /steps must be an array/],
  ])("%j is refused by name", (steps, message) => {
    expect(() => utc({ steps })).toThrow(message);
    expect(() => formatRelative(0, en, { steps })).toThrow(message);
  });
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
  [-5 * MINUTE, {}, -5, "minute"],
  [125 * MINUTE, { maxUnits: 2 }, 2, "hour"],
  [-13 * HOUR, { units: ["days"] }, -1, "day"],
  [-500, {}, 0, "second"],
  [-5 * MINUTE, { nowBelow: HOUR }, 0, "second"],
  [DAY, { tense: "past" }, 0, "second"],
  [-3 * DAY, { steps: [{ text: "then" }] }, -3, "day"],
  [-3 * DAY, { steps: [{ units: ["hours"] }] }, -72, "hour"],
])("select of %i ms with %j", (gap, options, value, unit) => {
  expect(utc(options).select(NOW + gap, NOW)).toStrictEqual({ value, unit });
});

test.each([
  [-HOUR, { steps: [{ text: "long ago" }] }, 12 * HOUR],
  [-HOUR, { tense: "future" }, 12 * HOUR],
  [-HOUR, { steps: [{ belowDays: 7, text: () => "" }] }, 12 * HOUR],
  [-HOUR, { steps: [{ below: 2 * HOUR, text: () => "" }] }, HOUR],
  [-HOUR, { steps: [{ belowDays: 7, text: "this week" }] }, 6.5 * DAY],
  [3 * DAY, { tense: "past", nowBelow: MINUTE }, 3 * DAY + MINUTE],
  [30_000, { nowBelow: MINUTE }, 90_000],
  [500, { frame: "none" }, 1500],
])("nextChange of %i ms with %j", (gap, options, wait) => {
  expect(utc(options).nextChange(NOW + gap, NOW)).toBe(wait);
});

describe("own wording", () => {
  const mine = customizeLocale(deepFreeze(en), {
    relative: {
      long: {
        now: "just now",
        yesterday: "$& {0}",
        future: "{0} left",
        past: { hours: { one: "an hour ago" } },
      },
    },
  });

  test.each([
    [0, {}, "just now"],
    [-DAY, {}, "$& {0}"],
    [DAY, {}, "tomorrow"],
    [-HOUR, {}, "an hour ago"],
    [-HOUR, { maxUnits: 2 }, "an hour ago"],
    [-2 * HOUR, {}, "2 hours ago"],
    [-65 * MINUTE, { maxUnits: 2 }, "1 hour and 5 minutes ago"],
    [65 * MINUTE, { maxUnits: 2 }, "1 hour, 5 minutes left"],
    [-HOUR, { style: "short" }, "1 hr. ago"],
  ])("%i ms with %j is %s", (gap, options, text) => {
    expect(utc(options, mine).format(NOW + gap, NOW)).toBe(text);
  });

  test("a frame follows units that are customized later, and the compact style stays apart", () => {
    const later = customizeLocale(mine, {
      units: { long: { days: "{0} nights" } },
      relative: { narrow: { past: "-{0}" } },
    });
    expect(utc({}, later).format(NOW + 3 * DAY, NOW)).toBe("3 nights left");
    expect(["narrow", "compact"].map((style) => utc({ style }, later).format(NOW - HOUR, NOW))).toEqual([
      "-1h",
      "1h ago",
    ]);
  });

  test("a frame gives several units to a language that has none", async () => {
    const uz = customizeLocale(await loadLocale("uz"), { relative: { long: { future: "{0} qoldi" } } });
    const formatter = utc({ maxUnits: 2, tense: "future" }, uz);
    expect([formatter.maxUnits, formatter.format(NOW + 125 * MINUTE, NOW)]).toEqual([
      2,
      "2 soat 5 daqiqa qoldi",
    ]);
  });

  test("the polyfill prints it too", () => {
    const formatter = new (createRelativeTimeFormat([mine]))("en", { numeric: "auto" });
    const calls = [
      [-1, "hour"],
      [-3, "hour"],
      [2, "day"],
      [-2, "quarter"],
      [0, "second"],
    ];
    expect(calls.map((call) => formatter.format(...call))).toEqual([
      "an hour ago",
      "3 hours ago",
      "2 days left",
      "2 quarters ago",
      "just now",
    ]);
  });

  test.each([
    [{ long: { past: "ago" } }, /relative\.long\.past must be a pattern with one \{0\}/],
    [{ long: { past: "{0} {0}" } }, /relative\.long\.past/],
    [{ long: { future: { hours: { other: "soon" } } } }, /relative\.long\.future\.hours\.other/],
    [{ long: { future: { hour: "{0}" } } }, /key of relative\.long\.future/],
    [{ long: { now: 5 } }, /relative\.long\.now/],
    [{ digital: {} }, /key of relative/],
  ])("%j is refused by name", (relative, message) => {
    expect(() => customizeLocale(en, { relative })).toThrow(message);
  });

  test("it needs the relative locale", () => {
    expect(() => customizeLocale(plainEn, { relative: {} })).toThrow("import { relative }");
  });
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
