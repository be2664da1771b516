import { NumberFormatter, Precision } from "cldr-duration";
import en from "cldr-duration/locale/en";
import fc from "fast-check";
import { expect, test } from "vitest";
import { anyMode } from "../support/arbitraries.js";
import { roundTo } from "../support/exact.js";

test("a step of more digits than a double has divides values that are just beside its multiples", () => {
  const anyStep = fc.bigInt(10n ** 14n, 10n ** 30n);
  fc.assert(
    fc.property(
      anyStep,
      fc.bigInt(1n, 99n),
      fc.bigInt(-2n, 2n),
      anyMode,
      (step, count, nudge, roundingMode) => {
        const value = step * count + nudge;
        const formatter = new NumberFormatter(en, {
          precision: Precision.increment(step),
          roundingMode,
          grouping: "off",
        });
        expect(formatter.format(value)).toBe(String(roundTo([value, 1n], [step, 1n], roundingMode)[0]));
      },
    ),
  );
});
