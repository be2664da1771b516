import { NumberFormatter, Precision } from "cldr-duration";
import en from "cldr-duration/locale/en";
import fc from "fast-check";
import { expect, test } from "vitest";
import { anyMode } from "../support/arbitraries.js";
import { roundTo } from "../support/exact.js";

test("an increment of more digits than a double has divides values that are just beside its multiples", () => {
  const anyStep = fc.bigInt(10n ** 14n, 10n ** 30n);
  fc.assert(
    fc.property(
      anyStep,
      fc.bigInt(1n, 99n),
      fc.bigInt(-2n, 2n),
      anyMode,
      (increment, count, nudge, roundingMode) => {
        const value = increment * count + nudge;
        const formatter = new NumberFormatter(en, {
          precision: Precision.increment(increment),
          roundingMode,
          grouping: "off",
        });
        expect(formatter.format(value)).toBe(String(roundTo([value, 1n], [increment, 1n], roundingMode)[0]));
      },
    ),
  );
});
