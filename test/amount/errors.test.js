import { formatDuration, Humanizer, humanize, NumberFormatter, Precision } from "cldr-duration";
import en from "cldr-duration/locale/en";
import { describe, expect, test } from "vitest";
import { bigintsWritten } from "../support/bigints.js";

describe("errors say what to do next", () => {
  test.each([
    ["1h 30m", RangeError, /cldr-duration\/parse/],
    ["2 pm", RangeError, /cldr-duration\/parse/],
    [new Date(0), TypeError, /durationBetween or formatRelative/],
    [new Map([["hours", 1]]), TypeError, /no field/],
    [[], TypeError, /no field/],
    [{ hours: null }, TypeError, /no field/],
    [{ hours: 1, nanos: 5 }, TypeError, /got "nanos"/],
    [{ hours: "soon" }, RangeError, /hours must be a number/],
    [{ toMillis: () => 5 }, TypeError, /got "toMillis"/],
    ["P1Y-13M1D", RangeError, /durationBetween/],
    ["P1M-1D", RangeError, /durationBetween/],
    [Number.NaN, RangeError, /placeholder/],
  ])("for %o", (amount, Failure, message) => {
    expect(() => humanize(amount, en)).toThrow(Failure);
    expect(() => humanize(amount, en)).toThrow(message);
  });

  test("a placeholder hides no other error", () => {
    expect(() => humanize("soon", en, { placeholder: "?" })).toThrow(RangeError);
  });

  test.each([
    [{ hoursPerDay: 1 }, RangeError],
    [{ hoursPerDay: "8" }, TypeError],
    [{ daysPerWeek: 1 }, RangeError],
    [{ daysPerWeek: null }, TypeError],
    [{ daysPerMonth: 7 }, RangeError],
    [{ daysPerYear: 84 }, RangeError],
    [{ daysPerYear: 30, daysPerMonth: 30 }, RangeError],
    [{ daysPerYear: Infinity }, RangeError],
    [{ signDisplay: "plus" }, RangeError],
    [{ minIntegerDigits: 0 }, RangeError],
    [{ placeholder: 0 }, TypeError],
  ])("for the option %o", (options, Failure) => {
    expect(() => new Humanizer(en, options)).toThrow(Failure);
    expect(() => new Humanizer(en, options)).toThrow(`${Object.keys(options)[0]} must be`);
  });
});

test("a bigint has the limit of a text, wherever it is given", () => {
  const huge = 1n << 10_000_000n;
  const calls = [
    (value) => humanize(value, en),
    (value) => humanize({ hours: -value }, en),
    (value) => formatDuration({ hours: value }, en),
    (value) => new NumberFormatter(en).format(value),
    (value) => Precision.incrementExact(value, 0),
  ];
  for (const call of calls) {
    expect(() => call(10n ** 10_000n)).toThrow(RangeError);
    expect(bigintsWritten(() => expect(() => call(huge)).toThrow(RangeError))).toBe(0);
  }
  expect(bigintsWritten(() => expect(() => humanize(1, en, { maxUnits: huge })).toThrow(/got bigint/))).toBe(
    0,
  );
  expect(bigintsWritten(() => calls[2](5n))).toBe(1);
  expect(formatDuration({ hours: 10n ** 9999n }, en)).toHaveLength(13_333 + " hours".length);
});
