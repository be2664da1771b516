import {
  durationTotal,
  formatDuration,
  Humanizer,
  humanize,
  NumberFormatter,
  Precision,
} from "cldr-duration";
import ar from "cldr-duration/locale/ar";
import en from "cldr-duration/locale/en";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { requireTool } from "../../scripts/install.js";
import { anyLengths } from "../support/arbitraries.js";
import { bigintsWritten } from "../support/bigints.js";
import { FIELDS } from "../support/names.js";
import { lengthsOf } from "../support/reference-humanizer.js";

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

test.each([Number.NaN, Infinity, -Infinity, null, undefined, { seconds: Number.NaN }])(
  "the placeholder stands for %o",
  (amount) => {
    const humanizer = new Humanizer(en, { placeholder: "--:--" });
    expect(humanizer.format(amount)).toBe("--:--");
    expect(humanizer.formatToParts(amount)).toEqual([{ type: "literal", value: "--:--" }]);
    expect(humanize(amount, en, { placeholder: "" })).toBe("");
  },
);

test("a count is a precision in all three formatters", () => {
  expect(formatDuration({ hours: 1.26 }, en, { precision: 1 })).toBe("1.3 hours");
  expect(formatDuration({ seconds: 1.6 }, en, { precision: 0 })).toBe("2 seconds");
  expect(new NumberFormatter(en, { precision: 2 }).format(1.5)).toBe("1.5");
  for (const precision of [-1, 1.5, 1000, Number.NaN])
    expect(() => new Humanizer(en, { precision })).toThrow(RangeError);
});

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

describe("durationTotal", () => {
  test("is the quotient of the exact lengths", () => {
    const unit = fc.constantFrom(...FIELDS);
    fc.assert(
      fc.property(fc.integer(), unit, unit, anyLengths, (count, inputUnit, target, options) => {
        const lengths = lengthsOf(options);
        const exact = `${(BigInt(count) * lengths[inputUnit] * 10n ** 200n) / lengths[target]}e-200`;
        expect(durationTotal(count, target, { ...options, inputUnit })).toBe(Number(exact));
      }),
    );
  });

  test("takes any amount, and refuses what no number holds", () => {
    expect(durationTotal("PT1H-30M")).toBe(1_800_000);
    expect(durationTotal({ hours: 80 / 60 }, "minutes")).toBe(80);
    expect(durationTotal("-1e-400")).toBe(0);
    expect(() => durationTotal("1e400")).toThrow(RangeError);
    expect(() => durationTotal(1, "hour")).toThrow(RangeError);
  });
});

describe("the durations of other libraries", () => {
  const require = requireTool("peers");
  const { Duration, DateTime, Settings } = require("luxon");
  // Luxon would ask Intl for these.
  Object.assign(Settings, { defaultLocale: "en", defaultZone: "utc" });
  const moment = require("moment");
  const dayjs = require("dayjs");
  dayjs.extend(require("dayjs/plugin/duration"));

  test.each([
    [Duration.fromObject({ hours: 1.5, minutes: -15 }), "1h 15m"],
    [Duration.fromObject({ years: 1, quarters: 1, days: 2 }), "1y 3m 2d"],
    [Duration.fromObject({}), "0s"],
    [moment.duration(400, "days"), "400d"],
    [moment.duration(-90, "minutes"), "-1h 30m"],
    [moment.duration("P1Y2M45D"), "1y 2m 45d"],
    [dayjs.duration(45, "days"), "45d"],
    [dayjs.duration({ hours: 1, minutes: 75 }), "2h 15m"],
    [dayjs.duration("P1Y2M3D"), "1y 2m 3d"],
    [dayjs.duration(1, "hour").subtract(90, "minutes"), "-30m"],
  ])("%# prints as $1, and keeps its length", (duration, text) => {
    expect(narrow(duration)).toBe(text);
    expect(durationTotal(duration)).toBe(duration.toMillis?.() ?? duration.asMilliseconds());
  });

  test.each([Duration.invalid("test"), moment.duration.invalid(), dayjs.duration(Number.NaN)])(
    "an invalid one is no zero %#",
    (duration) => {
      expect(() => humanize(duration, en)).toThrow(RangeError);
      expect(humanize(duration, en, { placeholder: "?" })).toBe("?");
    },
  );

  test.each([DateTime.fromMillis(0), moment(0), dayjs(0)])("a date is no duration %#", (date) => {
    expect(() => humanize(date, en)).toThrow(/durationBetween/);
  });
});
