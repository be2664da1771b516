import { formatRelative as fullFormatRelative } from "cldr-duration";
import { relative as en } from "cldr-duration/locale/en";
import { formatRelative } from "cldr-duration/mini";
import fc from "fast-check";
import { expect, test } from "vitest";

const IN_SECONDS = { units: ["seconds"], numeric: "always" };

test("ISO 8601 text with an offset is the instant that `Date` makes of it, as a date and as now", () => {
  const anyDate = fc.date({ min: new Date("0001-01-02"), max: new Date("9999-12-30"), noInvalidDate: true });
  const anyOffset = fc.constantFrom("Z", "+00:00", "-05:00", "+05:45", "+14:00");
  fc.assert(
    fc.property(anyDate, anyOffset, fc.constantFrom(16, 19, 21, 23), (date, offset, length) => {
      const text = date.toISOString().slice(0, length) + offset;
      const instant = Date.parse(text);
      expect([
        formatRelative(text, en, { ...IN_SECONDS, now: instant + 999 }),
        formatRelative(instant + 1000, en, { ...IN_SECONDS, now: text }),
      ]).toEqual(["0 seconds ago", "in 1 second"]);
    }),
    { numRuns: 2000 },
  );
});

test.each([
  "2026-06-17T11:55:00.123456789Z",
  "2026-06-17T13:55+0200",
  "2026-06-17t13:55:00,5+02",
  "2016-12-31T23:59:60z",
  "2024-02-29T00:00Z",
])("%s is what it is to the full entry", (text) => {
  const options = { ...IN_SECONDS, now: "2026-06-17T12:00Z" };
  expect(formatRelative(text, en, options)).toBe(fullFormatRelative(text, en, options));
});

test.each([
  "2026-06-17",
  "2026-06-17T12:00",
  "2026-02-29T12:00Z",
  "2026-04-31T12:00Z",
  "2026-13-01T12:00Z",
  "2026-00-10T12:00Z",
  "2026-06-00T12:00Z",
  "2026-06-17T24:00Z",
  "2026-06-17T12:60Z",
  "2026-06-17T12:00+24:00",
  "Wed, 17 Jun 2026 11:55 GMT",
  "1781697600000",
])("%s is refused, with a placeholder too", (text) => {
  expect(() => formatRelative(text, en, { placeholder: "?" })).toThrow(/date; see cldr-duration\/relative/);
  expect(() => formatRelative(0, en, { now: text })).toThrow(/now; see/);
});
