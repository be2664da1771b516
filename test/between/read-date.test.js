import { durationBetween, formatRelative } from "cldr-duration";
import { relative as en } from "cldr-duration/locale/en";
import fc from "fast-check";
import { expect, test } from "vitest";
import { bigintsWritten } from "../support/bigints.js";
import { readCases } from "../support/cases.js";
import { anyPiece, FUZZ_RUNS, mutate, returnsOrRefuses } from "../support/fuzz.js";

const instantOf = (date, options) =>
  durationBetween(new Date(0), date, { units: ["milliseconds"], timeZone: "UTC", ...options }).milliseconds;

const CASES = [...readCases("dates"), ...readCases("more-dates")];

test.each(CASES)("$date with $options", ({ date, options, instant }) => {
  if (instant) expect(instantOf(date, options)).toBe(Date.parse(instant));
  else expect(() => instantOf(date, options)).toThrow(/^end must be/);
});

test("every text that Date writes is read back", () => {
  const anyDate = fc.date({ min: new Date("1000-01-02"), max: new Date("9999-01-01"), noInvalidDate: true });
  fc.assert(
    fc.property(anyDate, (date) => {
      const wholeSeconds = date - date.getUTCMilliseconds();
      expect([date.toISOString(), date.toUTCString()].map((text) => instantOf(text))).toEqual([
        +date,
        wholeSeconds,
      ]);
    }),
  );
});

test("a bigint is exact in every unit", () => {
  expect(instantOf(1781697300000n)).toBe(1781697300000);
  expect(instantOf(1781697300999999999n, { epochUnit: "nanoseconds" })).toBe(1781697300999);
  expect(bigintsWritten(() => expect(() => instantOf(1n << 10_000_000n)).toThrow(RangeError))).toBe(0);
});

test("now is milliseconds whatever epochUnit is", () => {
  expect(formatRelative(1781697300, en, { epochUnit: "seconds", now: 1781697600000 })).toBe("5 minutes ago");
});

test("a method's result is read, and its name alone proves nothing", () => {
  expect(instantOf({ toDate: () => new Date(5), valueOf: () => 9 })).toBe(5);
  for (const date of [{ toDate: new Date(5) }, { toDate: () => 5 }, { toJSDate: () => undefined }])
    expect(() => instantOf(date)).toThrow(TypeError);
});

test.each([
  ["06/07/2026", /order of day and month/],
  ["17.06.2026", /order of day and month/],
  ["1781697300", /epochUnit/],
  ["17 Jun 2026 11:55 IST", /numeric offset/],
  [`2026-06-17${" ".repeat(10_000)}`, /at most 10000 characters/],
])("the error for %# names its cause", (date, message) => {
  expect(() => instantOf(date)).toThrow(message);
});

test("a no-break space in a date is a space", () => {
  for (const text of ["Wed,\xa017\xa0Jun 2026 11:55:00\u202fGMT", "2026-06-17\xa011:55\xa0UTC"])
    expect(durationBetween(Date.UTC(2026, 5, 17), text, { units: ["minutes"] })).toEqual({ minutes: 715 });
});

test.each([{ day: 117 }, { hour: 111 }, { minute: 130 }, { second: 100 }])(
  "a literal of Temporal's fields with %j is refused, and does not lose a digit",
  (field) => {
    const date = { year: 2026, monthCode: "M06", day: 17, ...field };
    expect(() => durationBetween(0, date)).toThrow(RangeError);
  },
);

test("a zone may be GMT or a function, and the error for a name shows the ways", () => {
  for (const timeZone of ["GMT", "Etc/UTC", () => 0])
    expect(instantOf("1970-01-02", { timeZone })).toBe(864e5);
  expect(instantOf("1970-01-02", { timeZone: () => 90.5 })).toBe(864e5 - 5_430_000);
  for (const timeZone of ["Europe/Berlin", "Etc/GMT+05"])
    expect(() => instantOf(0, { timeZone })).toThrow(/zoned date.*function/);
});

test.each([Number.NaN, Infinity, undefined, "60", 3_600_000])(
  "a zone function that returns %o is named",
  (minutes) => {
    expect(() => instantOf("2026-06-17", { timeZone: () => minutes })).toThrow(
      /^timeZone must be a function/,
    );
  },
);

const anyText = fc.constantFrom(...CASES.map(({ date }) => date).filter((date) => typeof date === "string"));
const anyDatePiece = fc.oneof(
  anyPiece,
  fc.constantFrom(..."TZ([])", " Jun", "GMT", "[u-ca=", " m=+", " 2026"),
);

test("mutations of a date give an instant or a RangeError", () => {
  const edits = fc.array(fc.tuple(fc.nat(), fc.nat(3), anyDatePiece), { maxLength: 3 });
  fc.assert(
    fc.property(anyText, edits, (text, changes) =>
      returnsOrRefuses(() => expect(instantOf(changes.reduce(mutate, text))).toSatisfy(Number.isInteger)),
    ),
    { numRuns: FUZZ_RUNS },
  );
});
