import { Humanizer, humanize, Precision } from "cldr-duration";
import en from "cldr-duration/locale/en";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { anyLengths, anyMode, anyUnits } from "../support/arbitraries.js";
import { library } from "../support/library.js";
import { MODES } from "../support/names.js";
import { allowedResults, lengthsOf, readBack, SECOND } from "../support/reference-humanizer.js";
import { formatterFor } from "../support/run-case.js";
import { sweep } from "../support/sweep.js";

const PRECISIONS = [
  [["integer"]],
  [["maxFraction", 1]],
  [
    ["fixedFraction", 2],
    ["trailingZeroDisplay", "hideIfWhole"],
  ],
  [["maxSignificantDigits", 1]],
  [["fixedSignificantDigits", 2]],
  [["integer"], ["withMinDigits", 2]],
  [
    ["maxFraction", 1],
    ["withMaxDigits", 1],
  ],
  [
    ["maxFraction", 1],
    ["withSignificantDigits", 1, 3, "relaxed"],
  ],
  [
    ["maxFraction", 2],
    ["withSignificantDigits", 1, 2, "strict"],
  ],
  [
    ["currency", "cash"],
    ["withCurrency", "CHF"],
  ],
  ...["0.25", "0.3", "2", "5", "7", "15", "90"].map((step) => [["increment", step]]),
];

const anyOptions = fc
  .tuple(
    fc.record(
      {
        units: anyUnits,
        roundingMode: anyMode,
        precision: fc.constantFrom(...PRECISIONS),
        maxUnits: fc.integer({ min: 1, max: 3 }),
        style: fc.constant("digital"),
        clock: fc.constantFrom("hm", "ms", "hms"),
        zeros: fc.constant("show"),
      },
      { requiredKeys: ["units", "roundingMode"] },
    ),
    anyLengths,
  )
  .map(([options, lengths]) => ({ ...options, ...lengths, inputUnit: "seconds" }));

/** Options with two times on and around the halves and wholes of their units, where carries happen. */
const anyCase = anyOptions.chain((options) => {
  const size = fc.constantFrom(...Object.values(lengthsOf(options)));
  const time = fc
    .tuple(size, fc.bigInt(-130n, 130n), size, fc.bigInt(-9n, 9n))
    .map(([large, halves, small, quarters]) => (large * halves) / 2n + (small * quarters) / 4n);
  return fc.tuple(fc.constant(options), time, size);
});

const partsOf = (time, options) =>
  formatterFor(library, en, { api: "Humanizer", options }).formatToParts(`${time}e-30`);
const printed = (time, options) => readBack(partsOf(time, options), options).time;

describe("every precision, with maxUnits, clocks and lengths", () => {
  test("gives the neighbour that the BigInt reference does", () => {
    fc.assert(
      fc.property(anyCase, ([options, time]) => {
        expect(allowedResults(time, options)).toContain(printed(time, options));
      }),
      { numRuns: sweep(12_000) },
    );
  });

  test("never prints a larger amount as less, and prints a result as itself in every mode", () => {
    fc.assert(
      fc.property(anyCase, anyMode, ([options, time, size], roundingMode) => {
        const result = printed(time, options);
        expect(printed(time + size / 8n, options)).toBeGreaterThanOrEqual(result);
        expect(printed(result, { ...options, roundingMode })).toBe(result);
      }),
      { numRuns: sweep(4000) },
    );
  });

  test("has a fraction only in the last field, and every field that `clock` names", () => {
    fc.assert(
      fc.property(anyCase, ([options, time]) => {
        const { fields } = readBack(partsOf(time, options), options);
        expect(Object.values(fields).slice(0, -1).join()).not.toContain(".");
        const named = options.style && options.clock ? [...options.clock] : [];
        const inClock = ["hours", "minutes", "seconds"].filter((name) => named.includes(name[0]));
        expect(Object.keys(fields)).toEqual(expect.arrayContaining(inClock));
      }),
    );
  });
});

test("with the default units, a larger amount never prints as less", () => {
  for (const precision of PRECISIONS) {
    for (const roundingMode of MODES) {
      const options = { precision, roundingMode, maxUnits: 1, inputUnit: "seconds" };
      const results = [990n, 999n, 1000n, 1200n, 59_000n, 60_000n, 61_000n, 3_599_000n, 3_700_000n].map(
        (count) => printed((count * SECOND) / 1000n, options),
      );
      expect(results).toEqual(results.toSorted((a, b) => Number(a - b)));
    }
  }
});

test.each([
  ["PT1H30M30S", { units: ["hours", "minutes"] }, "1h 30m"],
  ["PT1H31M30S", { units: ["hours", "minutes"] }, "1h 32m"],
  ["PT1H10M", { units: ["hours", "minutes"], precision: Precision.increment(20) }, "1h 20m"],
  ["PT1H3M30S", { units: ["hours", "minutes"], precision: Precision.increment(7) }, "1h"],
  ["PT1H10M30S", { units: ["hours", "minutes"], precision: Precision.increment(7) }, "1h 14m"],
  ["P1DT25H", { units: ["weeks", "hours"], precision: Precision.maxSignificantDigits(1) }, "50h"],
])(
  "halfEven counts steps through the units that hold a whole number of them: %s",
  (amount, options, text) => {
    expect(humanize(amount, en, { style: "narrow", roundingMode: "halfEven", ...options })).toBe(text);
  },
);

describe("the error of a double is not time", () => {
  const clock = (inputUnit, roundingMode) =>
    new Humanizer(en, { style: "digital", inputUnit, roundingMode, clock: "hms" });
  const two = (count) => String(Math.floor(count)).padStart(2, "0");
  const clockOf = (seconds) =>
    `${Math.floor(seconds / 3600)}:${two((seconds / 60) % 60)}:${two(seconds % 60)}`;

  test.each(MODES)("under %s", (mode) => {
    const [days, hours, seconds] = ["days", "hours", "seconds"].map((unit) => clock(unit, mode));
    for (let count = 1; count <= 1440; count++) {
      expect(hours.format(count / 60)).toBe(clockOf(count * 60));
      expect(hours.format({ hours: -count / 60 })).toBe(`-${clockOf(count * 60)}`);
      expect(days.format(count / 1440)).toBe(clockOf(count * 60));
      expect(seconds.format((count / 10) * 3600)).toBe(clockOf(count * 360));
      expect(seconds.format((count * 10 + 751) / 10 - 75.1)).toBe(clockOf(count));
    }
  });

  test("a time of thirteen digits is found too", () => {
    const units = ["seconds", "milliseconds", "microseconds", "nanoseconds"];
    const options = { style: "narrow", inputUnit: "seconds", units, roundingMode: "trunc" };
    const justBelow = 1234.567890123 - 2 ** -42;
    expect(justBelow).toBeLessThan(1234.567890123);
    expect(humanize(justBelow, en, options)).toBe("1,234s 567ms 890μs 123ns");
  });

  test.each([
    [59.9999999999, "seconds", "59s 999ms 999μs 999ns"],
    ["59.99999999999999", "seconds", "59s 999ms 999μs 999ns"],
    [1_234_567.890123, "milliseconds", "1,234s 567ms 890μs 123ns"],
    [1_700_000_000_000.5, "milliseconds", "1,700,000,000s 500μs"],
    [1_000_000_000_000_001, "microseconds", "1,000,000,000s 1μs"],
  ])("but %o %s are", (amount, inputUnit, text) => {
    const units = ["seconds", "milliseconds", "microseconds", "nanoseconds"];
    expect(humanize(amount, en, { style: "narrow", inputUnit, units, roundingMode: "trunc" })).toBe(text);
  });
});
