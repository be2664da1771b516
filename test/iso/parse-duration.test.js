import { humanize, parseDuration } from "cldr-duration";
import en from "cldr-duration/locale/en";
import fc from "fast-check";
import { expect, test } from "vitest";
import { returnsOrRefuses } from "../support/fuzz.js";
import { sweep } from "../support/sweep.js";

test.each([
  ["P1Y2M3W4DT5H6M7S", { years: 1, months: 2, weeks: 3, days: 4, hours: 5, minutes: 6, seconds: 7 }],
  ["PT90M", { minutes: 90 }],
  ["P0D", { days: 0 }],
  ["-PT0S", { seconds: 0 }],
  [" \tpt1,5h\n", { hours: 1, minutes: 30 }],
  ["+P1D", { days: 1 }],
  ["−P1D", { days: -1 }],
  ["PT-6H-3M", { hours: -6, minutes: -3 }],
  ["PT-6H0M", { hours: -6, minutes: 0 }],
  ["-PT-6H", { hours: 6 }],
  ["PT-0.5S", { seconds: 0, milliseconds: -500 }],
  ["P1.5W", { weeks: 1, days: 3, hours: 12 }],
  ["P0.1D", { days: 0, hours: 2, minutes: 24 }],
  ["PT1.0000001S", { seconds: 1, nanoseconds: 100 }],
  ["PT0.0000000015S", { seconds: 0, nanoseconds: 1.5 }],
  [
    "PT9007199254740991.999999999S",
    { seconds: 2 ** 53 - 1, milliseconds: 999, microseconds: 999, nanoseconds: 999 },
  ],
])("reads %j", (text, fields) => {
  expect(parseDuration(text)).toStrictEqual(fields);
});

test.each([
  "",
  "P",
  "PT",
  "P1DT",
  "1D",
  "P1",
  "P1H",
  "PT1D",
  "P1D1Y",
  "P1D1D",
  "P 1D",
  "P1.5Y",
  "P1.5M",
  "PT1.5H1M",
  "P1.5DT1H",
  "PT.5S",
  "PT1.S",
  "PT1.2.3S",
  "PT1,2,3S",
  "PT-6H3M",
  "--P1D",
  "PT1e3S",
  "PT9007199254740992S",
])("refuses %j", (text) => {
  expect(() => parseDuration(text)).toThrow(RangeError);
});

test("refuses what is not text", () => {
  expect(() => parseDuration(5)).toThrow(TypeError);
});

test("answers any text with fields that can be printed, or a RangeError", () => {
  const nearMiss = fc
    .string({ unit: fc.constantFrom(..."0159.,-+TYMWDHS"), maxLength: 9 })
    .map((text) => `P${text}`);
  fc.assert(
    fc.property(fc.oneof(nearMiss, fc.string({ unit: "binary" })), (text) => {
      let fields;
      expect(returnsOrRefuses(() => (fields = parseDuration(text)))).toBe(true);
      if (fields) expect(humanize(fields, en)).toMatch(/^-?\d/);
    }),
    { numRuns: sweep(20_000) },
  );
});
