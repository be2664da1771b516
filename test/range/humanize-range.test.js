import { durationTotal, parseLocalizedDuration } from "cldr-duration";
import en from "cldr-duration/locale/en";
import { loadLocale } from "cldr-duration/locales";
import { humanizeRange } from "cldr-duration/range";
import fc from "fast-check";
import { expect, test } from "vitest";
import { anyMode } from "../support/arbitraries.js";

test.each([
  ["en", "PT5M", "PT5M", { style: "short" }, "~5 min"],
  ["en", "PT61M", "PT62M", { maxUnits: 1 }, "~1 hour"],
  ["en", "PT90M", "PT90M", {}, "~1 hour, 30 minutes"],
  ["en", "PT1H", "PT90M", {}, "1 hour – 1 hour, 30 minutes"],
  ["en", "PT1H", "PT90M", { maxUnits: 1, precision: 1 }, "1–1.5 hours"],
  ["en", "PT1M", "P1M", { style: "narrow" }, "1m – 1m"],
  ["en", 65_000, 70_000, { style: "digital" }, "1:05 – 1:10"],
  ["en", "PT16H", { days: 3 }, { hoursPerDay: 8 }, "2–3 days"],
  ["en", "PT5M", "PT10M", { style: "short", signDisplay: "always" }, "+5 min – +10 min"],
  ["en", 0, "PT10S", { style: "short", signDisplay: "exceptZero" }, "0 sec – +10 sec"],
  ["en", "PT5M", "PT5H", { style: "digital" }, "0:05:00 – 5:00:00"],
  ["en", "PT5M", "PT5H", { style: "digital", maxUnits: 2 }, "0:05 – 5:00"],
  ["en", "P10D", "P1W4D", { maxUnits: 1, roundingMode: "trunc" }, "~1 week"],
  ["en", "P10D", "P2W", {}, "1 week, 3 days – 2 weeks"],
  ["en", "P40D", "P1M12D", { maxUnits: 1 }, "~1 month"],
  ["en", "P45D", "P2M", {}, "45 days – 2 months"],
  ["en", "P14M", "P18M", { maxUnits: 1 }, "14–18 months"],
  ["en", null, 5, { placeholder: "?" }, "?"],
  ["pt-PT", "PT45M", "PT1H", { style: "short" }, "45 min - 1 h"],
  ["ar", "PT2H", "PT2H", {}, "~2 ساعة"],
  ["wo", "PT2H", "PT2H", {}, "~2 h"],
])("%s: %o to %o with %j", async (tag, from, to, options, text) => {
  expect(humanizeRange(from, to, await loadLocale(tag), options)).toBe(text);
});

test("a range never reads backwards", async () => {
  const en = await loadLocale("en");
  const anyEnd = fc.record(
    { years: fc.nat(2), months: fc.nat(14), weeks: fc.nat(6), days: fc.nat(70), minutes: fc.nat(2000) },
    { requiredKeys: [] },
  );
  const anyOptions = fc.record(
    { maxUnits: fc.integer({ min: 1, max: 3 }), roundingMode: anyMode },
    { requiredKeys: [] },
  );
  fc.assert(
    fc.property(anyEnd, anyEnd, anyOptions, (one, other, options) => {
      const ends = [one, other].sort((a, b) => durationTotal(a) - durationTotal(b));
      const [low, high] = humanizeRange(...ends, en, options).split(" – ");
      const totalOf = (text) => durationTotal(parseLocalizedDuration(text, en));
      if (high) expect(totalOf(low)).toBeLessThanOrEqual(totalOf(high));
    }),
  );
});

test.each([
  [-1, 5, /^from must be/],
  [0, -5, /^to must be/],
  [5.2, 5.1, /^to must be/],
  ["5.0000000000000000001", 5, /^to must be/],
])("%o to %o is a RangeError", async (from, to, message) => {
  const en = await loadLocale("en");
  expect(() => humanizeRange(from, to, en)).toThrow(RangeError);
  expect(() => humanizeRange(from, to, en)).toThrow(message);
});

test.each([
  [0, 300_000, "0–5 minutes"],
  [0, 864e5, "0–1 days"],
  [0, 5_400_000, "0 minutes – 1 hour, 30 minutes"],
])("a range's zero takes the other end's smallest unit: %j to %j", (from, to, text) => {
  expect(humanizeRange(from, to, en).replace(/\s/g, "")).toBe(text.replace(/\s/g, ""));
});
