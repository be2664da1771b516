import { NumberFormatter, Precision } from "cldr-duration";
import en from "cldr-duration/locale/en";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { anyMode } from "../support/arbitraries.js";
import { decimalText, magnitudeOf, powerOfTen, roundTo, sameValue, toFraction } from "../support/exact.js";

const shown = (value, precision, roundingMode) =>
  new NumberFormatter(en, { precision, roundingMode, grouping: "off" }).format(value);

const count = (min, max) => fc.integer({ min, max });
const significantStep = (value, digits) => magnitudeOf(value) - digits + 1;

/** By kind: its parameters, its precision, and the step that a value must round to. */
const KINDS = {
  fraction: [count(0, 12), (max) => Precision.maxFraction(max), (max) => powerOfTen(-max)],
  significant: [
    count(1, 20),
    (max) => Precision.maxSignificantDigits(max),
    (max, value) => powerOfTen(significantStep(value, max)),
  ],
  withMinDigits: [
    fc.tuple(count(0, 5), count(1, 8)),
    ([max, digits]) => Precision.maxFraction(max).withMinDigits(digits),
    ([max, digits], value) => powerOfTen(Math.min(-max, significantStep(value, digits))),
  ],
  withMaxDigits: [
    fc.tuple(count(0, 5), count(1, 8)),
    ([max, digits]) => Precision.maxFraction(max).withMaxDigits(digits),
    ([max, digits], value) => powerOfTen(Math.max(-max, significantStep(value, digits))),
  ],
  withSignificantDigits: [
    fc.tuple(count(0, 5), count(1, 8), fc.constantFrom("relaxed", "strict")),
    ([max, digits, priority]) => Precision.fixedFraction(max).withSignificantDigits(1, digits, priority),
    ([max, digits, priority], value) =>
      powerOfTen(Math[priority === "strict" ? "max" : "min"](-max, significantStep(value, digits))),
  ],
  incrementExact: [
    fc.tuple(
      fc.oneof(fc.bigInt(1n, 100n), fc.bigInt(1n, 10n ** 16n), fc.bigInt(1n, 10n ** 30n)),
      count(-20, 3),
    ),
    ([mantissa, magnitude]) => Precision.incrementExact(mantissa, magnitude),
    ([mantissa, magnitude]) => [mantissa * powerOfTen(magnitude)[0], powerOfTen(magnitude)[1]],
  ],
  increment: [
    decimalText(3, 4).filter((text) => Number(text) > 0),
    (step) => Precision.increment(step),
    toFraction,
  ],
  currency: [
    fc.constantFrom(
      ["CHF", "0.05"],
      ["DKK", "0.5"],
      ["HUF", "5"],
      ["SEK", "1"],
      ["KWD", "0.001"],
      ["EUR", "0.01"],
    ),
    ([code]) => Precision.currency("cash").withCurrency(code),
    ([, step]) => toFraction(step),
  ],
  unlimited: [fc.constant(), () => Precision.unlimited(), (_, [, denominator]) => [1n, denominator]],
};

describe("rounding agrees with BigInt fractions", () => {
  test.each(Object.entries(KINDS))("%s", (_name, [parameters, precisionOf, stepOf]) => {
    fc.assert(
      fc.property(decimalText(40, 25), parameters, anyMode, (text, chosen, mode) => {
        const value = toFraction(text);
        return sameValue(
          toFraction(shown(text, precisionOf(chosen), mode)),
          roundTo(value, stepOf(chosen, value), mode),
        );
      }),
    );
  });

  test("on the exact midpoints of an increment of any length", () => {
    fc.assert(
      fc.property(fc.bigInt(1n, 10n ** 25n), fc.bigInt(-1000n, 1000n), anyMode, (half, multiple, mode) => {
        const value = (2n * multiple + 1n) * half;
        const [expected] = roundTo([value, 1n], [2n * half, 1n], mode);
        return BigInt(shown(value, Precision.incrementExact(2n * half, 0), mode)) === expected;
      }),
    );
  });
});

test("a double is read as its shortest decimal form", () => {
  expect(shown(1.005, Precision.fixedFraction(2), "halfExpand")).toBe("1.01");
  expect(shown(1e21, Precision.unlimited())).toBe(`1${"0".repeat(21)}`);
  expect(shown(5e-324, Precision.unlimited())).toBe(`0.${"0".repeat(323)}5`);
  fc.assert(
    fc.property(fc.double({ noNaN: true, noDefaultInfinity: true }), (value) =>
      Object.is(Number(shown(value, Precision.unlimited())), value),
    ),
  );
});
