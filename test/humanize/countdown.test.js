import { durationTotal, Humanizer, humanize, humanizeRange, splitDuration } from "cldr-duration";
import en from "cldr-duration/locale/en";
import fi from "cldr-duration/locale/fi";
import { humanize as miniHumanize } from "cldr-duration/mini";
import fc from "fast-check";
import { expect, test } from "vitest";
import { run } from "../cli/run.js";
import { anyMode } from "../support/arbitraries.js";
import { joinParts } from "../support/library.js";

const DAYS_TO_SECONDS = ["days", "hours", "minutes", "seconds"];
const DHMS = { style: "digital", clock: "dhms" };
const ALL = { style: "narrow", zeros: "all" };

test.each([
  [279_241_234, DHMS, "3:05:34:01"],
  [5000, { ...DHMS, padClock: true }, "00:00:00:05"],
  [-279_241_234, { ...DHMS, precision: 1 }, "-3:05:34:01.2"],
  [1234 * 864e5, DHMS, "1234:00:00:00"],
  [9 * 864e5, { ...DHMS, units: ["weeks", "minutes"] }, "1w 2:00:00:00"],
  [{ hours: 12 }, { ...DHMS, hoursPerDay: 8 }, "1:04:00:00"],
  [5000, { ...ALL, units: ["minutes", "seconds"] }, "0m 5s"],
  [5000, { ...ALL, maxUnits: 2 }, "0m 5s"],
  [3_725_000, { ...ALL, maxUnits: 2 }, "1h 2m"],
  [0, { ...ALL, maxUnits: 3 }, "0h 0m 0s"],
  [5000, ALL, "0d 0h 0m 5s"],
  [5000, { ...ALL, maxUnits: 2, minIntegerDigits: 2 }, "00m 05s"],
  [5000, { style: "digital", zeros: "all" }, "0:00:05"],
])("%j with %j is %s", (amount, options, text) => {
  expect(humanize(amount, en, options)).toBe(text);
  expect(joinParts(new Humanizer(en, options).formatToParts(amount))).toBe(text);
});

test("the clock has the locale's separator, and both ends of a range have their zeros", () => {
  expect(humanize(279_241_234, fi, DHMS)).toBe("3.05.34.01");
  expect(humanizeRange(0, 5000, en, { ...ALL, maxUnits: 2 })).toBe("0m 0s – 0m 5s");
  expect(humanizeRange(5000, 864e5, en, DHMS)).toBe("0:00:00:05 – 1:00:00:00");
});

const anyAmount = fc
  .tuple(
    fc.constantFrom(1, 1000, 6e4, 36e5, 864e5),
    fc.integer({ min: -70, max: 70 }),
    fc.integer({ min: -900, max: 900 }),
  )
  .map(([unit, count, rest]) => unit * count + rest);
const anyMaxUnits = fc.constantFrom(undefined, 1, 2, 3);

/** The numbers of a text, each with the text's sign. */
const numbersIn = (text) => text.match(/\d+/g).map((digits) => (text[0] === "-" ? 0 - digits : +digits));

test("a clock with days has the numbers of splitDuration, whatever maxUnits is", () => {
  fc.assert(
    fc.property(anyAmount, anyMode, anyMaxUnits, (amount, roundingMode, maxUnits) => {
      expect(numbersIn(humanize(amount, en, { ...DHMS, roundingMode, maxUnits }))).toEqual(
        Object.values(splitDuration(amount, { units: DAYS_TO_SECONDS, roundingMode })),
      );
    }),
    { numRuns: 5000 },
  );
});

test("with all zeros, a text has as many adjacent numbers of splitDuration as maxUnits allows", () => {
  const anyUnits = fc.subarray(DAYS_TO_SECONDS, { minLength: 1 });
  fc.assert(
    fc.property(anyAmount, anyMode, anyMaxUnits, anyUnits, (amount, roundingMode, maxUnits, units) => {
      const options = { units, roundingMode, maxUnits };
      const numbers = Object.values(splitDuration(amount, options));
      const count = Math.min(maxUnits ?? Infinity, units.length);
      const largest = numbers.some(Boolean) ? numbers.findIndex(Boolean) : Infinity;
      const start = Math.min(largest, units.length - count);
      const text = humanize(amount, en, { ...options, ...ALL }).replaceAll(",", "");
      expect(numbersIn(text)).toEqual(numbers.slice(start, start + count));
      expect(text.match(/[a-z]/g)).toEqual(units.slice(start, start + count).map((name) => name[0]));
    }),
    { numRuns: 5000 },
  );
});

test("the light entry refuses both values by name", () => {
  expect(() => miniHumanize(5, en, DHMS)).toThrow("clock");
  expect(() => miniHumanize(5, en, ALL)).toThrow("zeros");
});

test.each([
  ["279241234 --style digital --clock dhms", "3:05:34:01"],
  ["hours=5 --style digital --clock dhms", "0:05:00:00"],
  ["5s --style narrow --max-units 2 --zeros all --clock dhms", "0m 5s"],
  ["between 2026-01-01T00:00Z 2026-01-04T05:00Z --style digital --clock dhms", "3:05:00:00"],
  ["between 2026-01-01T00:00Z 2026-01-01T00:00:05Z --style narrow --max-units 2 --zeros all", "0m 5s"],
])("the command takes %s", (args, text) => {
  expect(run(`${args} --locale en`).stdout).toBe(`${text}\n`);
});

test.each(["--clock dhms", "--zeros all"])("compile refuses %s by name", (flags) => {
  const [flag, value] = flags.split(" ");
  expect(run(`compile --locale en --style digital ${flags}`).stderr).toMatch(
    new RegExp(`${flag} must be .*"${value}"`),
  );
});

// Postgres's extract(epoch from …) gives these totals.
test("with a month's length, fields of both signs have a sum in every function", () => {
  const amount = { months: 1, days: -1 };
  const lengths = { daysPerMonth: 30, daysPerYear: 365.25 };
  expect(durationTotal(amount, "seconds", lengths)).toBe(29 * 86_400);
  expect(durationTotal("P-1Y1D", "days", { daysPerYear: 365.25 })).toBe(-364.25);
  expect(humanize(amount, en, { ...lengths, units: ["days"] })).toBe("29 days");
  expect(humanize({ months: 2, days: -1 }, en, lengths)).toBe("1 month, 29 days");
  expect(splitDuration(amount, { ...lengths, units: ["weeks", "days"] })).toEqual({ weeks: 4, days: 1 });
  expect(humanizeRange(amount, { days: 31 }, en, { ...lengths, units: ["days"] })).toBe("29–31 days");
  expect(() => humanize(amount, en, { hoursPerDay: 8 })).toThrow("set daysPerMonth");
});
