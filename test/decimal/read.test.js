import { NumberFormatter, Precision } from "cldr-duration";
import en from "cldr-duration/locale/en";
import is from "cldr-duration/locale/is";
import fc from "fast-check";
import { expect, test } from "vitest";
import { returnsOrRefuses } from "../support/fuzz.js";
import { sweep } from "../support/sweep.js";

const plain = new NumberFormatter(en, { precision: Precision.unlimited(), grouping: "off" });

test.each([
  ["+5", "5"],
  [".5", "0.5"],
  ["5.", "5"],
  ["007.50", "7.5"],
  ["-0", "-0"],
  ["1.5E3", "1500"],
  ["15e-3", "0.015"],
  ["0e5", "0"],
  ["1e10000", `1${"0".repeat(10_000)}`],
  ["1e-10000", `0.${"0".repeat(9999)}1`],
  ["9".repeat(10_000), "9".repeat(10_000)],
])("reads decimal text %#", (text, expected) => {
  expect(plain.format(text)).toBe(expected);
});

test.each([
  "",
  " 1",
  "1\n",
  ".",
  "-",
  "e5",
  "1e",
  "1,5",
  "1_000",
  "0x10",
  "--1",
  "1.2.3",
  "NaN",
  "Infinity",
  "١",
  "1e10001",
  "1e-10001",
])("refuses %j", (text) => {
  expect(() => plain.format(text)).toThrow(RangeError);
});

test.each([undefined, null, true, {}, [1], Symbol("1"), Object.create(null)])(
  "refuses a wrong type %#",
  (value) => {
    expect(() => plain.format(value)).toThrow(TypeError);
  },
);

test("any text gives the value that JavaScript reads in it, or a RangeError", () => {
  const nearMiss = fc.string({ unit: fc.constantFrom(..."0123456789..eE+- "), maxLength: 8 });
  fc.assert(
    fc.property(fc.oneof(nearMiss, fc.string({ unit: "binary" })), (text) => {
      let result;
      expect(returnsOrRefuses(() => (result = plain.format(text)))).toBe(true);
      if (result !== undefined) expect(Number(result)).toBe(Number(text));
    }),
    { numRuns: sweep(20_000) },
  );
});

test.each([
  ["a huge exponent", "1e999999999"],
  ["ten million digits", "1".repeat(10_000_000)],
  ["one character over the limit", "1".repeat(10_001)],
  ["a flaw after many digits", `${"1".repeat(9999)}x`],
])("refuses %s in a short message", (_name, text) => {
  expect(() => plain.format(text)).toThrow(/^value must be .{10,150}$/);
  expect(() => plain.format(text)).toThrow(RangeError);
});

test.each([
  Precision.maxFraction(2),
  Precision.maxSignificantDigits(999),
  Precision.increment(0.07),
  Precision.unlimited(),
])("the longest numbers are printed %#", (precision) => {
  const formatter = new NumberFormatter(is, { precision, unit: "hour" });
  for (const text of [`${"9".repeat(9990)}.999`, `1.5${"0".repeat(9990)}1`, `1${"0".repeat(9990)}e9999`]) {
    expect(formatter.format(text)).toMatch(/^[\d.,]+ klst\.$/);
  }
});
