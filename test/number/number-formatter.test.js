import { NumberFormatter, Precision } from "cldr-duration";
import ar from "cldr-duration/locale/ar";
import en from "cldr-duration/locale/en";
import ffAdlm from "cldr-duration/locale/ff-Adlm";
import he from "cldr-duration/locale/he";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { anyLocale, anyPrecision } from "../support/arbitraries.js";
import { decimalText } from "../support/exact.js";
import { joinParts } from "../support/library.js";

const format = (value, options, locale = en) => new NumberFormatter(locale, options).format(value);
const spans = (value) =>
  value.getAllFieldPositions().map(({ field, begin, end }) => `${field} ${begin}-${end}`);

describe("NumberFormatter", () => {
  test("keeps six fraction digits by default, and bigints whole", () => {
    expect(format(1234.5678905)).toBe("1,234.56789");
    expect(format(-(2n ** 64n))).toBe("-18,446,744,073,709,551,616");
  });

  test("keeps a sign where the unit's pattern has no number", () => {
    const options = { unit: "hour", unitWidth: "long" };
    expect(format(2, options, ar)).toBe("ساعتان");
    expect(format(-2, options, ar)).toBe("\u200e-2 ساعة");
    expect(format(2, { ...options, signDisplay: "always" }, ar)).toBe("\u200e+2 ساعة");
  });

  test("takes the currency from the precision before the option", () => {
    expect(format(1.234, { precision: Precision.currency("cash"), currency: "chf" })).toBe("1.25");
    expect(
      format(1.234, { precision: Precision.currency("cash").withCurrency("JPY"), currency: "CHF" }),
    ).toBe("1");
    expect(format(1.234, { currency: "JPY" })).toBe("1.234");
    expect(() => format(1, { precision: Precision.currency("standard") })).toThrow(
      /needs a currency: call withCurrency/,
    );
  });

  test.each([
    [{ grouping: "sometimes" }, RangeError],
    [{ grouping: false }, TypeError],
    [{ signDisplay: "yes" }, RangeError],
    [{ unit: "hours" }, RangeError],
    [{ unitWidth: "digital" }, RangeError],
    [{ minIntegerDigits: 1000 }, RangeError],
    [{ minIntegerDigits: 1.5 }, RangeError],
    [{ minIntegerDigits: "2" }, TypeError],
    [{ currency: "EURO" }, RangeError],
    [{ currency: 978 }, TypeError],
    [{ numberingSystem: "arab" }, RangeError],
    [{ precision: "2" }, TypeError],
  ])("refuses %j, by name", (options, Failure) => {
    expect(() => format(1, options)).toThrow(Failure);
    expect(() => format(1, options)).toThrow(`${Object.keys(options)[0]} must be`);
  });
});

describe("FormattedNumber", () => {
  const formatted = (value, options, locale = en) =>
    new NumberFormatter(locale, options).formatToValue(value);

  test("has ICU's fields, with the integer around its separators", () => {
    const value = formatted(-1234567.5, { precision: Precision.fixedFraction(2), unit: "hour" });
    expect(`${value}`).toBe("-1,234,567.50 hr");
    expect(value.toDecimalNumber()).toBe("-1234567.50");
    expect(spans(value)).toEqual([
      "sign 0-1",
      "integer 1-10",
      "groupingSeparator 2-3",
      "groupingSeparator 6-7",
      "decimalSeparator 10-11",
      "fraction 11-13",
      "measureUnit 14-16",
    ]);
    expect(value.nextFieldPosition("groupingSeparator", 2)).toEqual({
      field: "groupingSeparator",
      begin: 2,
      end: 3,
    });
    expect(value.nextFieldPosition("groupingSeparator", 3).begin).toBe(6);
    expect(value.nextFieldPosition("integer", 2)).toBeUndefined();
    expect(() => value.nextFieldPosition("digits")).toThrow(RangeError);
  });

  test("counts UTF-16 units, and leaves bidi marks outside the sign", () => {
    expect(spans(formatted(1234.5, {}, ffAdlm))).toEqual([
      "integer 0-9",
      "groupingSeparator 2-3",
      "decimalSeparator 9-10",
      "fraction 10-12",
    ]);
    expect(spans(formatted(-5, {}, he))).toEqual(["sign 1-2", "integer 2-3"]);
  });

  test.each([
    [5, { minIntegerDigits: 3 }, "005"],
    [-0.0000001, {}, "-0"],
    [-5, { signDisplay: "never" }, "-5"],
    [Number.NaN, {}, "NaN"],
    [-Infinity, { minIntegerDigits: 12 }, "-Infinity"],
  ])("gives %d with %j as a decimal number", (value, options, expected) => {
    expect(formatted(value, options).toDecimalNumber()).toBe(expected);
  });

  test("cannot be changed", () => {
    const value = formatted(12);
    value.getAllFieldPositions()[0].end = 99;
    expect(spans(value)).toEqual(["integer 0-2"]);
    expect(Object.isFrozen(value)).toBe(true);
  });

  test("agrees with the text and the parts", () => {
    fc.assert(
      fc.property(
        anyLocale,
        anyPrecision,
        decimalText(12, 6),
        fc.constantFrom(undefined, "day"),
        (locale, precision, text, unit) => {
          const formatter = new NumberFormatter(locale, { precision, unit, unitWidth: "long" });
          const parts = formatter.formatToParts(text);
          const value = formatter.formatToValue(text);
          expect([joinParts(parts), `${value}`]).toEqual([formatter.format(text), formatter.format(text)]);
          const textOf = (field) =>
            value
              .getAllFieldPositions()
              .filter((span) => span.field === field)
              .map(({ begin, end }) => `${value}`.slice(begin, end))
              .join("");
          const ofTypes = (...types) => joinParts(parts.filter(({ type }) => types.includes(type)));
          expect(["sign", "integer", "fraction", "measureUnit"].map(textOf)).toEqual([
            ofTypes("minusSign"),
            ofTypes("integer", "group"),
            ofTypes("fraction"),
            ofTypes("unit"),
          ]);
        },
      ),
    );
  });
});
