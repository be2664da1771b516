import { RelativeFormatter } from "cldr-duration";
import { relative as en } from "cldr-duration/locale/en";
import { expect, test } from "vitest";

const NOW = Date.parse("2026-06-17T12:00Z");
const [MINUTE, HOUR, DAY] = [6e4, 36e5, 864e5];
const utc = (options, locale = en) => new RelativeFormatter(locale, { timeZone: "UTC", ...options });

test.each([
  [-HOUR, { steps: [{ text: "long ago" }] }, 12 * HOUR],
  [-HOUR, { tense: "future" }, 12 * HOUR],
  [-HOUR, { steps: [{ belowDays: 7, text: () => "" }] }, 12 * HOUR],
  [-HOUR, { steps: [{ below: 2 * HOUR, text: () => "" }] }, HOUR],
  [-HOUR, { steps: [{ belowDays: 7, text: "this week" }] }, 6.5 * DAY],
  [3 * DAY, { tense: "past", nowBelow: MINUTE }, 3 * DAY + MINUTE],
  [30_000, { nowBelow: MINUTE }, 90_000],
  [500, { frame: "none" }, 1500],
])("nextChange of %i ms with %j", (gap, options, wait) => {
  expect(utc(options).nextChange(NOW + gap, NOW)).toBe(wait);
});
