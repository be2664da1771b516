import { RelativeFormatter } from "cldr-duration";
import { relative as en } from "cldr-duration/locale/en";
import { expect, test } from "vitest";

const NOW = Date.parse("2026-06-17T12:00Z");
const [MINUTE, HOUR, DAY] = [6e4, 36e5, 864e5];
const utc = (options, locale = en) => new RelativeFormatter(locale, { timeZone: "UTC", ...options });

test.each([
  [-5 * MINUTE, {}, -5, "minute"],
  [125 * MINUTE, { maxUnits: 2 }, 2, "hour"],
  [-13 * HOUR, { units: ["days"] }, -1, "day"],
  [-500, {}, 0, "second"],
  [-5 * MINUTE, { nowBelow: HOUR }, 0, "second"],
  [DAY, { tense: "past" }, 0, "second"],
  [-3 * DAY, { steps: [{ text: "then" }] }, -3, "day"],
  [-3 * DAY, { steps: [{ units: ["hours"] }] }, -72, "hour"],
])("select of %i ms with %j", (gap, options, value, unit) => {
  expect(utc(options).select(NOW + gap, NOW)).toStrictEqual({ value, unit });
});
