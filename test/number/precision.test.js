import { formatDuration, NumberFormatter, Precision } from "cldr-duration";
import en from "cldr-duration/locale/en";
import { expect, test } from "vitest";
import { readCases } from "../support/cases.js";
import { toPrecision } from "../support/run-case.js";

test.each([
  [[["maxFraction", -1]], RangeError],
  [[["fixedFraction", 1000]], RangeError],
  [[["minFraction", 1.5]], RangeError],
  [[["minFraction", "1"]], TypeError],
  [[["minMaxFraction", 3, 2]], RangeError],
  [[["maxSignificantDigits", 0]], RangeError],
  [[["minMaxSignificantDigits", 3, 2]], RangeError],
  [[["integer"], ["withMinDigits", 0]], RangeError],
  [[["integer"], ["withSignificantDigits", 1, 2, "loose"]], RangeError],
  [[["integer"], ["trailingZeroDisplay", "hide"]], RangeError],
  [[["increment", 0]], RangeError],
  [[["increment", "-1"]], RangeError],
  [[["increment", Number.NaN]], RangeError],
  [[["increment", "1e-1000"]], RangeError],
  [[["increment", "1".repeat(1000)]], RangeError],
  [
    [
      ["increment", 1],
      ["withMinFraction", 1000],
    ],
    RangeError,
  ],
  [[["incrementExact", 0, 0]], RangeError],
  [[["incrementExact", 2 ** 53, 0]], RangeError],
  [[["incrementExact", 1, 10_001]], RangeError],
  [[["currency", "credit"]], RangeError],
  [
    [
      ["currency", "cash"],
      ["withCurrency", "€"],
    ],
    RangeError,
  ],
])("refuses bad arguments %#", (chain, Failure) => {
  expect(() => toPrecision(Precision, chain)).toThrow(Failure);
});

test("values are immutable, and a later trailingZeroDisplay replaces an earlier one", () => {
  const base = Precision.fixedFraction(2);
  const hidden = base.trailingZeroDisplay("hideIfWhole");
  const all = [base, hidden, hidden.trailingZeroDisplay("auto")];
  expect(all.map((precision) => new NumberFormatter(en, { precision }).format(1))).toEqual([
    "1.00",
    "1",
    "1.00",
  ]);
  expect([Precision, ...all].every(Object.isFrozen)).toBe(true);
});

test("DurationFormatter rounds seconds to ICU's digits with every precision", () => {
  const short = readCases("precision").filter(({ input, text }) => input.length < 15 && /[1-9]/.test(text));
  expect(short.length).toBeGreaterThan(1000);
  for (const { precision, roundingMode, input, text } of short) {
    const options = {
      style: "narrow",
      negative: "minus",
      roundingMode,
      precision: toPrecision(Precision, precision),
    };
    expect(formatDuration({ seconds: Number(input) }, en, options)).toBe(`${text}s`);
  }
});

test("DurationFormatter says that a currency precision needs its currency", () => {
  expect(() => formatDuration({ seconds: 1 }, en, { precision: Precision.currency("cash") })).toThrow(
    /needs a currency/,
  );
});
