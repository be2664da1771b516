import { NumberFormatter, Precision } from "cldr-duration";
import en from "cldr-duration/locale/en";
import { expect, test } from "vitest";
import { readCases } from "../support/cases.js";
import { toPrecision } from "../support/run-case.js";

test("ICU's 2,000 roundings", () => {
  const vectors = readCases("precision");
  const wrong = vectors.filter(({ precision, roundingMode, input, text }) => {
    const formatter = new NumberFormatter(en, { precision: toPrecision(Precision, precision), roundingMode });
    return formatter.format(input) !== text;
  });
  expect(vectors).toHaveLength(2000);
  expect(wrong).toEqual([]);
});
