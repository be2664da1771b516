import { durationTotal } from "cldr-duration";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { anyLengths } from "../support/arbitraries.js";
import { FIELDS } from "../support/names.js";
import { lengthsOf } from "../support/reference-humanizer.js";

describe("durationTotal", () => {
  test("is the quotient of the exact lengths", () => {
    const unit = fc.constantFrom(...FIELDS);
    fc.assert(
      fc.property(fc.integer(), unit, unit, anyLengths, (count, inputUnit, target, options) => {
        const lengths = lengthsOf(options);
        const exact = `${(BigInt(count) * lengths[inputUnit] * 10n ** 200n) / lengths[target]}e-200`;
        expect(durationTotal(count, target, { ...options, inputUnit })).toBe(Number(exact));
      }),
    );
  });

  test("takes any amount, and refuses what no number holds", () => {
    expect(durationTotal("PT1H-30M")).toBe(1_800_000);
    expect(durationTotal({ hours: 80 / 60 }, "minutes")).toBe(80);
    expect(durationTotal("-1e-400")).toBe(0);
    expect(() => durationTotal("1e400")).toThrow(RangeError);
    expect(() => durationTotal(1, "hour")).toThrow(RangeError);
  });
});
