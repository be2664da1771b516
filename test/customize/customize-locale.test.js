import { customizeLocale, formatDuration, formatRelative } from "cldr-duration";
import en, { relative as relativeEn } from "cldr-duration/locale/en";
import ru from "cldr-duration/locale/ru";
import { describe, expect, test } from "vitest";
import { unlisted, withGetters } from "../support/hidden-options.js";
import { deepFreeze } from "../support/library.js";

describe("customizeLocale", () => {
  const mine = customizeLocale(deepFreeze(en), {
    units: {
      narrow: { minutes: "{0}min" },
      long: { days: { one: "{0} night", other: "{0} nights" }, hours: { one: "an hour" } },
    },
    list: { narrow: "$&" },
  });

  test("changes what is named, in a new locale", () => {
    expect(formatDuration({ hours: 1, minutes: 5, seconds: 1 }, mine, { style: "narrow" })).toBe(
      "1h$&5min$&1s",
    );
    expect(formatDuration({ days: 1, minutes: 5 }, mine)).toBe("1 night, 5 minutes");
    expect(formatDuration({ days: 2 }, mine)).toBe("2 nights");
    expect(formatDuration({ days: 2 }, en)).toBe("2 days");
    expect(mine.tag).toBe("en");
  });

  test("keeps the locale's forms unless `other` is given, and never loses a sign", () => {
    expect([1, 2, -1].map((hours) => formatDuration({ hours }, mine, { negative: "minus" }))).toEqual([
      "an hour",
      "2 hours",
      "-1 hours",
    ]);
    expect(
      formatDuration({ days: 5 }, customizeLocale(ru, { units: { long: { days: { other: "{0} сут." } } } })),
    ).toBe("5 сут.");
  });

  test.each([
    [undefined, TypeError],
    [{ unit: {} }, TypeError],
    [{ units: { tiny: {} } }, TypeError],
    [{ units: { long: { day: "{0}d" } } }, TypeError],
    [{ units: { long: { days: { single: "{0}d" } } } }, TypeError],
    [{ units: { long: { days: 5 } } }, TypeError],
    [{ units: { long: { days: "days" } } }, RangeError],
    [{ units: { long: { days: "{0}{0}" } } }, RangeError],
    [{ units: { long: { days: "{0} {1}" } } }, RangeError],
    [{ units: { long: { days: { one: "" } } } }, RangeError],
    [{ list: { long: "{0}, {1}" } }, RangeError],
    [{ list: { long: 1 } }, TypeError],
  ])("refuses %j", (wording, Failure) => {
    expect(() => customizeLocale(en, wording)).toThrow(Failure);
  });
});

test.each([Object.create, withGetters, unlisted])(
  "wording is read wherever it stands, at every depth",
  (hide) => {
    const hidden = (value) =>
      typeof value === "string"
        ? value
        : hide(Object.fromEntries(Object.entries(value).map(([key, item]) => [key, hidden(item)])));
    const mine = customizeLocale(
      relativeEn,
      hidden({
        units: { long: { days: { one: "{0} night" } } },
        list: { long: " + " },
        relative: {
          long: { now: "just now", future: { frame: "{0} left" }, past: { hours: { one: "an hour ago" } } },
        },
      }),
    );
    expect(formatDuration({ days: 1, hours: 1 }, mine)).toBe("1 night + 1 hour");
    expect([0, 12e4, -36e5].map((date) => formatRelative(date, mine, { now: 0 }))).toEqual([
      "just now",
      "2 minutes left",
      "an hour ago",
    ]);
  },
);
