import { customizeLocale, RelativeFormatter } from "cldr-duration";
import { createRelativeTimeFormat } from "cldr-duration/intl/relative";
import plainEn, { relative as en } from "cldr-duration/locale/en";
import { loadLocale } from "cldr-duration/locales";
import { describe, expect, test } from "vitest";
import { deepFreeze } from "../support/library.js";

const NOW = Date.parse("2026-06-17T12:00Z");
const [MINUTE, HOUR, DAY] = [6e4, 36e5, 864e5];
const utc = (options, locale = en) => new RelativeFormatter(locale, { timeZone: "UTC", ...options });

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
