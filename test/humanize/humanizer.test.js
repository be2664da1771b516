import { Humanizer, humanize, Precision } from "cldr-duration";
import en from "cldr-duration/locale/en";
import { Temporal } from "temporal-polyfill/implementation";
import { describe, expect, test } from "vitest";

const digital = { style: "digital" };
const DAY = 86_400_000;
const one = (precision) => ({ maxUnits: 1, precision });

describe("the rules", () => {
  test.each([
    [3_599_500, {}, "1h"],
    [3_599_500, { maxUnits: 2, zeros: "show" }, "1h 0m"],
    [86_399_999, { maxUnits: 1 }, "1d"],
    [3_600_000, { zeros: "show" }, "1h 0m 0s"],
    [999.6, {}, "1s"],
    [0.2, {}, "0ms"],
    [-0, {}, "0s"],
    ["-0.0", { negative: "throw" }, "0s"],
    [0.3, { inputUnit: "seconds" }, "300ms"],
    [300, { units: ["minutes", "seconds"] }, "0s"],
    [" 1.5e3 ", {}, "2s"],
    [1.1, { inputUnit: "hours" }, "1h 6m"],
    [{ minutes: 90.5 }, {}, "1h 30m 30s"],
    [Temporal.Duration.from("-PT90M"), {}, "-1h 30m"],
    [5_400_000, { units: ["minutes", "hours", "hours"] }, "1h 30m"],
    [-1500, { roundingMode: "ceil" }, "-1s"],
    [7.5 * DAY, { units: ["weeks", "days"], roundingMode: "halfEven" }, "1w 1d"],
    [
      "9007199254740991.999999999",
      { inputUnit: "seconds", units: ["days", "nanoseconds"] },
      "104,249,991,374d 27,391,999,999,999ns",
    ],
    [10n ** 30n, { inputUnit: "nanoseconds", units: ["seconds"] }, "1,000,000,000,000,000,000,000s"],

    [3_599_000, one(Precision.fixedFraction(1)), "1.0h"],
    [3_599_000, one(Precision.fixedSignificantDigits(2)), "1.0h"],
    [7_404_000, { maxUnits: 2, precision: Precision.maxSignificantDigits(2) }, "2h 3.4m"],
    [3_500_000, one(Precision.increment(5)), "1h"],
    [6_900_000, { units: ["hours", "minutes"], precision: Precision.increment(15) }, "2h"],
    [4_800_000, one(Precision.unlimited()), "1.333333333h"],
    [3_600_001.125, one(Precision.unlimited()), "1.0000003125h"],
    [4_800_000, one(Precision.maxFraction(30)), `1.${"3".repeat(30)}h`],
    [1, { units: ["years"], precision: Precision.maxSignificantDigits(3) }, "0.0000000000317y"],

    [45 * DAY, { units: ["months", "days"] }, "1m 15d"],
    [30.2 * DAY, { units: ["months", "days"] }, "30d"],
    [30.4 * DAY, { units: ["months", "days"] }, "1m"],
    [30.4 * DAY, { units: ["months", "weeks", "days"], roundingMode: "ceil" }, "1m"],
    [365 * DAY, { units: ["years", "months"] }, "1y"],
    [31_556_952_000 + 1000, { units: ["years", "seconds"] }, "1y 1s"],
    ["P1Y14M", {}, "1y 14m"],
    ["P1M45D", {}, "1m 45d"],
    ["P1W10DT25H", {}, "1w 11d 1h"],
    ["P1Y11M20D", { maxUnits: 2 }, "2y"],
    ["P1Y2M3D", { units: ["days"] }, "429d"],
    [2, { inputUnit: "weeks" }, "2w"],
    [1.5, { inputUnit: "weeks" }, "1w 3d 12h"],
  ])("%o with %o", (amount, options, text) => {
    expect(humanize(amount, en, { style: "narrow", ...options })).toBe(text);
  });
});

describe("clocks", () => {
  test.each([
    [0, {}, "0:00"],
    [300, {}, "0:00"],
    [-999, {}, "0:00"],
    [-1000, {}, "-0:01"],
    [144_000_000, {}, "40:00:00"],
    [59_600, { roundingMode: "halfExpand" }, "1:00"],
    [3_599_996, { precision: Precision.fixedFraction(2), roundingMode: "halfExpand" }, "1:00:00.00"],
    [65_432, { precision: Precision.fixedFraction(1), padClock: true }, "01:05.4"],
    [5000, { clock: "hms" }, "0:00:05"],
    [5000, { zeros: "show" }, "0:05"],
    [300_000, { units: ["hours", "minutes"] }, "0:05"],
    [3_665_000, { units: ["minutes", "seconds"] }, "61:05"],
    [3_665_000, { units: ["hours", "seconds"] }, "1:01:05"],
    [3_665_000, { units: ["seconds"], clock: "ms" }, "61:05"],
    [5000, { units: ["seconds"] }, "5s"],
    [40, { units: ["minutes", "seconds", "milliseconds"] }, "0:00.040"],
    [DAY + 5000, { units: ["days", "hours", "minutes", "seconds"] }, "1d 0:00:05"],
    [3_665_000, { maxUnits: 2 }, "1:01"],
    ["P1WT5S", {}, "1w 0:00:05"],
  ])("%o with %o", (amount, options, text) => {
    expect(humanize(amount, en, { ...digital, ...options })).toBe(text);
  });
});

describe("errors", () => {
  test.each([
    [undefined, TypeError],
    [null, TypeError],
    [true, TypeError],
    [new Date(0), TypeError],
    [Number.NaN, RangeError],
    [-Infinity, RangeError],
    ["", RangeError],
    ["5 minutes", RangeError],
    ["1e10001", RangeError],
    [`${" ".repeat(10_000)}5`, RangeError],
    [{ months: 1, minutes: -1 }, RangeError],
  ])("in the amount %#", (amount, Failure) => {
    expect(() => humanize(amount, en)).toThrow(Failure);
  });

  test.each([
    ["units", "hours", TypeError],
    ["units", [], RangeError],
    ["units", ["hour"], RangeError],
    ["maxUnits", 0, RangeError],
    ["maxUnits", 1.5, RangeError],
    ["maxUnits", "2", TypeError],
    ["inputUnit", "ms", RangeError],
  ])("in the option %s: %o", (name, value, Failure) => {
    expect(() => new Humanizer(en, { [name]: value })).toThrow(Failure);
    expect(() => new Humanizer(en, { [name]: value })).toThrow(`${name} must be`);
  });

  test("for a negative amount, on request", () => {
    expect(() => humanize(-1, en, { negative: "throw" })).toThrow(RangeError);
  });
});
