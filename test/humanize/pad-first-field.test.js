import { Humanizer } from "cldr-duration";
import en from "cldr-duration/locale/en";
import { expect, test } from "vitest";
import { joinParts } from "../support/library.js";

const MINUTES = ["hours", "minutes"];

test.each([
  [3_960_000, {}, "1h 06m"],
  [360_000, {}, "6m"],
  [-3_960_000, {}, "-1h 06m"],
  [3_600_000, { zeros: "show", units: MINUTES }, "1h 00m"],
  [3_960_000, { padFirstField: true }, "01h 06m"],
  [3_960_000, { style: "digital" }, "1:06:00"],
  [3_960_000, { style: "digital", padClock: true }, "01:06:00"],
])("without padFirstField, %j with %j", (amount, options, text) => {
  const humanizer = new Humanizer(en, {
    style: "narrow",
    minIntegerDigits: 2,
    padFirstField: false,
    ...options,
  });
  expect([humanizer.format(amount), joinParts(humanizer.formatToParts(amount))]).toEqual([text, text]);
});
