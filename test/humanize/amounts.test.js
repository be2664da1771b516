import {
  durationTotal,
  formatDuration,
  formatIsoDuration,
  Humanizer,
  humanize,
  NumberFormatter,
} from "cldr-duration";
import ar from "cldr-duration/locale/ar";
import en from "cldr-duration/locale/en";
import fc from "fast-check";
import { expect, test } from "vitest";
import { attempt } from "../icu/answer.js";
import { anyHumanizerOptions } from "../support/arbitraries.js";

const narrow = (amount, options) => humanize(amount, en, { style: "narrow", ...options });

test.each([
  [{ years: 0.5 }, {}, "6m"],
  [{ years: 1 / 12 }, {}, "1m"],
  [{ years: 1.5, months: 8 }, {}, "2y 2m"],
  [2.25, { inputUnit: "years" }, "2y 3m"],
  ["P0.5M", { daysPerMonth: 30 }, "15d"],
  ["P1Y12M", {}, "2y"],
  ["P1Y11M100D", { maxUnits: 2 }, "2y 2m"],
  ["P1Y11M30DT10H29M5.7S", {}, "2y"],
  ["P1Y11M40D", { maxUnits: 2, daysPerMonth: 30, daysPerYear: 365 }, "2y"],
  ["P1Y12M10D", { maxUnits: 2, daysPerMonth: 30, daysPerYear: 365 }, "1y 12m"],
  ["P1Y-1M", {}, "11m"],
  ["P-2Y1M-3D", {}, "-1y 11m 3d"],
  [{ years: 1, months: -12, days: -1 }, {}, "-1d"],
  [{ years: 1n, months: "-14" }, { daysPerMonth: 30, daysPerYear: 365 }, "-2m"],
  [{ asMilliseconds: () => 5000 }, {}, "5s"],
  [{ toMillis: () => 5000, rescale() {} }, {}, "5s"],
  ["P1Y13M", {}, "1y 13m"],
  ["P1M45DT23H", { maxUnits: 2 }, "1m 46d"],
  ["P1W6DT23H", { maxUnits: 2 }, "2w"],
  ["P1Y2M3DT4H", { style: "digital" }, "1y 2m 3d 4:00:00"],
  ["P1.5W", { daysPerWeek: 5, hoursPerDay: 8 }, "1w 2d 4h"],
  ["PT15H", { hoursPerDay: 7.5 }, "2d"],
  [{ days: 360 }, { daysPerMonth: 30, units: ["years", "days"] }, "1y"],
  [{ days: 30 }, { daysPerYear: 360, units: ["months", "days"] }, "1m"],
  [{ weeks: 2, days: -1 }, {}, "1w 6d"],
  [{ hours: 1, minutes: -90 }, {}, "-30m"],
  [{ hours: 1, minutes: -60 }, {}, "0s"],
  [{ seconds: " 12345678901.123456789 " }, { units: ["seconds"], precision: 9 }, "12,345,678,901.123456789s"],
  [Object.create(null), {}, "0s"],
  [`PT0.${"9".repeat(30)}S`, { roundingMode: "trunc" }, "999ms"],
  [`PT1.${"0".repeat(400)}1S`, { roundingMode: "ceil" }, "2s"],
  [{ seconds: -1n, nanos: -500_000_000, $typeName: "google.protobuf.Duration" }, { precision: 1 }, "-1.5s"],
  [{ seconds: { low: 90, high: 0, toString: () => "90" }, nanos: 0 }, {}, "1m 30s"],
  [5_400_000, { signDisplay: "always" }, "+1h 30m"],
  [0, { signDisplay: "always" }, "+0s"],
  [100, { signDisplay: "exceptZero", units: ["seconds"] }, "0s"],
  [-60_000, { signDisplay: "exceptZero" }, "-1m"],
  [-60_000, { signDisplay: "never" }, "1m"],
  [-61_500, { minIntegerDigits: 2, precision: 1 }, "-01m 01.5s"],
  [61_000, { minIntegerDigits: 3, style: "digital" }, "1:01"],
])("%o with %o", (amount, options, text) => {
  expect(narrow(amount, options)).toBe(text);
});

test("a plus sign takes a pattern that has a number", () => {
  expect(humanize("PT2H", ar, { signDisplay: "always" })).toBe("\u200e+2 ساعة");
});

test("a count is a precision in all three formatters", () => {
  expect(formatDuration({ hours: 1.26 }, en, { precision: 1 })).toBe("1.3 hours");
  expect(formatDuration({ seconds: 1.6 }, en, { precision: 0 })).toBe("2 seconds");
  expect(new NumberFormatter(en, { precision: 2 }).format(1.5)).toBe("1.5");
  for (const precision of [-1, 1.5, 1000, Number.NaN])
    expect(() => new Humanizer(en, { precision })).toThrow(RangeError);
});

test("whole ISO text, which has a short way, gives what its lower case does", () => {
  const count = fc.option(fc.oneof(fc.nat(70), fc.nat(2e9)), { nil: undefined });
  const part = (value, letter) => (value === undefined ? "" : value + letter);
  fc.assert(
    fc.property(count, count, count, count, anyHumanizerOptions, (days, hours, minutes, seconds, options) => {
      const time = part(hours, "H") + part(minutes, "M") + part(seconds, "S");
      const text = `P${part(days ?? (time ? undefined : 0), "D")}${time && `T${time}`}`;
      const results = (amount) => [
        attempt(() => humanize(amount, en, options)),
        durationTotal(amount, "seconds"),
        formatIsoDuration(amount),
      ];
      expect(results(text)).toEqual(results(text.toLowerCase()));
    }),
    { numRuns: 1000 },
  );
  for (const text of ["P", "PT", "P1DT", "P1H", "PT1D"]) expect(() => humanize(text, en)).toThrow(RangeError);
});
