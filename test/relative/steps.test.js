import { formatRelative, RelativeFormatter } from "cldr-duration";
import { relative as en } from "cldr-duration/locale/en";
import { describe, expect, test } from "vitest";

const NOW = Date.parse("2026-06-17T12:00Z");
const HOUR = 36e5;
const utc = (options, locale = en) => new RelativeFormatter(locale, { timeZone: "UTC", ...options });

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
