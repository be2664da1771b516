import { durationTotal, humanize } from "cldr-duration";
import en from "cldr-duration/locale/en";
import { describe, expect, test } from "vitest";
import { requireTool } from "../../scripts/install.js";

const narrow = (amount, options) => humanize(amount, en, { style: "narrow", ...options });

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
