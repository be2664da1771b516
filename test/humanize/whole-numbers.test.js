// The two kinds of arithmetic are chosen inside the library, so these tests call each by its own module.

import { durationTotal, Humanizer, Precision } from "cldr-duration";
import en from "cldr-duration/locale/en";
import fc from "fast-check";
import { expect, test } from "vitest";
import { readTerms } from "../../dist/src/amount/amount.js";
import { sumExact } from "../../dist/src/amount/sum-exact.js";
import { sumWhole } from "../../dist/src/amount/sum-whole.js";
import { preservedExact, preservedWhole } from "../../dist/src/humanize/preserved.js";
import { withClockFraction } from "../../dist/src/humanize/round-amount.js";
import { roundExact } from "../../dist/src/humanize/round-exact.js";
import { roundWhole } from "../../dist/src/humanize/round-whole.js";
import { scaleFor } from "../../dist/src/humanize/splitter.js";
import { createHumanizerState } from "../../dist/src/humanize/state.js";
import { printDuration } from "../../dist/src/print/print.js";
import { attempt } from "../icu/answer.js";
import { anyHumanizerOptions, anyLocale, anyMode, anyPrecision } from "../support/arbitraries.js";
import { readCases } from "../support/cases.js";
import { joinParts } from "../support/library.js";
import { FIELDS } from "../support/names.js";
import { toPrecision } from "../support/run-case.js";
import { sweep } from "../support/sweep.js";

function inExactDigits(amount, locale, options) {
  const state = createHumanizerState(locale, options);
  const settings = state.settings;
  const sum = sumExact(readTerms(amount, settings.amount));
  const preserved = settings.preserves ? preservedExact(sum) : undefined;
  const rounded = roundExact(sum, scaleFor(state, preserved), preserved, settings);
  return printDuration(state.printer, withClockFraction(rounded, settings.display));
}

function takesWholeNumbers(amount, options) {
  const state = createHumanizerState(en, options);
  const settings = state.settings;
  const { values, measures } = readTerms(amount, settings.amount);
  return measures.inTicks.some((lengths) => {
    const hasCalendarUnits = values.slice(0, 3).some(Boolean);
    const preserved = settings.preserves && hasCalendarUnits ? preservedWhole(values, lengths) : undefined;
    const ticks = sumWhole(values, lengths);
    return ticks !== undefined && roundWhole(ticks, lengths, scaleFor(state, preserved), preserved, settings);
  });
}

const MILLISECONDS = [31_556_952e3, 2_629_746e3, 6048e5, 864e5, 36e5, 6e4, 1e3, 1, 1e-3, 1e-6];
const anySize = fc.constantFrom(...MILLISECONDS);

/** Counts that are typed, computed, on and beside the halves of every unit, and at the edge of a double. */
const anyCount = fc.oneof(
  fc.integer({ min: -3, max: 70 }),
  fc
    .tuple(fc.integer({ min: -1e6, max: 1e6 }), fc.nat(13))
    .map(([digits, places]) => Number(`${digits}e-${places}`)),
  fc
    .tuple(anySize, fc.integer({ min: -130, max: 130 }), fc.constantFrom(0, 0, 1, -1, 0.5, 1e-3), anySize)
    .map(([size, halves, nudge, unit]) => ((size * halves) / 2 + nudge) / unit),
  fc.nat(1e4).map((tenths) => (tenths + 751) / 10 - 75.1),
  fc.maxSafeInteger(),
  fc.double({ noNaN: true, min: -1e17, max: 1e17 }),
);
const anyValue = fc.oneof(
  anyCount,
  anyCount,
  anyCount.map(String),
  anyCount.map((count) => BigInt(Math.round(count))),
);

const anyAmount = fc.oneof(
  anyValue,
  fc.dictionary(fc.constantFrom(...FIELDS), fc.oneof(anyValue, fc.nat(14)), { maxKeys: 3 }),
  fc
    .tuple(
      fc.constantFrom("P", "-P", "P1Y11M", "P1Y12M", "P14M", "P2W"),
      fc.nat(45),
      fc.nat(30),
      fc.nat(9000),
    )
    .map(([start, days, hours, hundredths]) => `${start}${days}DT${hours}H${hundredths / 100}M`),
);

const everyPrecision = fc.oneof(
  anyPrecision,
  fc.constantFrom(...readCases("precision")).map(({ precision }) => toPrecision(Precision, precision)),
);

const anyOptions = fc
  .tuple(
    fc.oneof(anyHumanizerOptions, fc.constant({})),
    fc.record(
      { maxUnits: fc.integer({ min: 1, max: 3 }), roundingMode: anyMode, precision: everyPrecision },
      { requiredKeys: [] },
    ),
  )
  .map(([options, rounding]) => ({ ...options, ...rounding }));

test("whole numbers give what exact digits do, for every form of amount, and the parts join to it", () => {
  fc.assert(
    fc.property(anyLocale, anyOptions, anyAmount, (locale, options, amount) => {
      const humanizer = new Humanizer(locale, options);
      const text = attempt(() => humanizer.format(amount));
      expect(text).toEqual(attempt(() => inExactDigits(amount, locale, options)));
      if (text.throws) return;
      expect(joinParts(humanizer.formatToParts(amount))).toBe(text);
      expect(text).not.toMatch(/^$|undefined|NaN|[{}]/);
    }),
    { numRuns: sweep(20_000) },
  );
});

test("and so they do in durationTotal", () => {
  const unit = fc.constantFrom(...FIELDS);
  // Forty places are more than whole numbers take.
  const longZero = `0.${"0".repeat(40)}`;
  fc.assert(
    fc.property(anyValue, unit, unit, (value, name, target) => {
      const other = name === "days" ? "hours" : "days";
      expect(durationTotal({ [name]: value }, target)).toBe(
        durationTotal({ [name]: value, [other]: longZero }, target),
      );
    }),
    { numRuns: sweep(10_000) },
  );
});

test.each([
  [{ minutes: 90 }, {}],
  [{ hours: 80 / 60 }, { roundingMode: "ceil" }],
  [{ years: 1.5, months: 2, days: 3 }, {}],
  [
    { weeks: 2, days: -1 },
    { hoursPerDay: 7.5, daysPerWeek: 5 },
  ],
  [{ seconds: 90n, nanoseconds: 123_456_789 }, { precision: 9 }],
  ["-P1Y2M3DT4H5M6.789S", {}],
  [" 1.5e3 ", { inputUnit: "hours" }],
  [Number.MAX_SAFE_INTEGER, { inputUnit: "nanoseconds", units: FIELDS }],
  [1234.56789012345, { precision: 1 }],
  [4_020_000, { units: ["hours", "minutes"], precision: Precision.increment(7) }],
  [4_020_000, { units: ["hours"], precision: Precision.fixedSignificantDigits(3) }],
  [4_231_000, { units: ["hours", "minutes"], roundingMode: "halfEven" }],
  [86_399_700, {}],
])("%o with %o needs no exact digits", (amount, options) => {
  expect(takesWholeNumbers(amount, options)).toBe(true);
});

test.each([
  [10n ** 20n, {}],
  [4_020_000, { units: ["hours"], precision: Precision.unlimited() }],
  [4_230_000, { units: ["hours", "minutes"], roundingMode: "halfEven" }],
])("%o with %o is left to them", (amount, options) => {
  expect(takesWholeNumbers(amount, options)).toBe(false);
});
