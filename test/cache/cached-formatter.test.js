import { DurationFormatter, formatDuration, Humanizer, humanize } from "cldr-duration";
import en from "cldr-duration/locale/en";
import hi from "cldr-duration/locale/hi";
import fc from "fast-check";
import { expect, test } from "vitest";
import { attempt } from "../icu/answer.js";
import { anyHumanizerOptions } from "../support/arbitraries.js";

test("one-shot calls follow every change to an options object", () => {
  const fields = { days: -1, hours: 0, minutes: -5, seconds: -7.25 };
  const extras = fc.record({
    negative: fc.constantFrom("throw", "minus"),
    numberingSystem: fc.constantFrom("latn", "deva"),
  });
  fc.assert(
    fc.property(
      anyHumanizerOptions,
      anyHumanizerOptions,
      extras,
      fc.constantFrom(en, hi),
      (options, next, more, locale) => {
        for (const [name, value] of Object.entries({ ...next, ...more })) {
          options[name] = value;
          expect(attempt(() => formatDuration(fields, locale, options))).toEqual(
            attempt(() => new DurationFormatter(locale, options).format(fields)),
          );
          expect(attempt(() => humanize(-90_007_250, locale, options))).toEqual(
            attempt(() => new Humanizer(locale, options).format(-90_007_250)),
          );
        }
      },
    ),
    { numRuns: 500 },
  );
});

test("and to its units array, and to its getters", () => {
  const options = { units: ["hours"] };
  expect(humanize(5_400_000, en, options)).toBe("2 hours");
  options.units.push("minutes");
  expect(humanize(5_400_000, en, options)).toBe("1 hour, 30 minutes");

  class Narrow {
    get style() {
      return "narrow";
    }
  }
  expect(humanize(60_000, en, new Narrow())).toBe("1m");
  expect(humanize(60_000, en, {})).toBe("1 minute");
  expect(() => humanize(60_000, en, "narrow")).toThrow(TypeError);
});

test("a sparse units array stands for no other", () => {
  const sparse = ["hours"];
  sparse[2] = "seconds";
  expect(humanize(3_660_000, en, { units: sparse })).toBe("1 hour, 60 seconds");
  expect(humanize(3_660_000, en, { units: ["hours", "minutes", "seconds"] })).toBe("1 hour, 1 minute");
});

test("an option that is not enumerable counts", () => {
  expect(humanize(60_000, en, {})).toBe("1 minute");
  expect(humanize(60_000, en, Object.defineProperty({}, "style", { value: "narrow" }))).toBe("1m");
});
