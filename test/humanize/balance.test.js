import { Humanizer, Precision } from "cldr-duration";
import en from "cldr-duration/locale/en";
import fc from "fast-check";
import { expect, test } from "vitest";
import { anyMode, anyUnits } from "../support/arbitraries.js";
import { decimalText, powerOfTen, roundTo, sameValue, toFraction } from "../support/exact.js";
import { FIELDS } from "../support/names.js";
import { sweep } from "../support/sweep.js";

const SIZES = Object.fromEntries(
  [31_556_952e9, 2_629_746e9, 604_800e9, 86_400e9, 3600e9, 60e9, 1e9, 1e6, 1e3, 1].map((size, unit) => [
    FIELDS[unit],
    BigInt(size),
  ]),
);
const inOrder = (units) => FIELDS.filter((name) => units.includes(name));
const abs = (value) => (value < 0n ? -value : value);

/** The printed fields as [name, nanoseconds × 1000] without the sign, and their signed sum as a fraction. */
function read(amount, options) {
  const parts = new Humanizer(en, { inputUnit: "nanoseconds", ...options }).formatToParts(amount);
  const texts = {};
  for (const { type, value, unit } of parts) {
    if (/integer|decimal|fraction/.test(type)) texts[`${unit}s`] = (texts[`${unit}s`] ?? "") + value;
  }
  const fields = Object.entries(texts).map(([name, text]) => {
    const [numerator, denominator] = toFraction(text);
    return [name, (numerator * SIZES[name] * 1000n) / denominator];
  });
  const sum = fields.reduce((total, [, part]) => total + part, 0n);
  return { fields, total: [parts[0].type === "minusSign" ? -sum : sum, 1000n] };
}

/** Amounts on and around the halves and wholes of every unit, where carries happen. */
const nanoseconds = fc.oneof(
  decimalText(25, 3),
  fc
    .tuple(
      fc.constantFrom(...Object.values(SIZES)),
      fc.bigInt(-130n, 130n),
      fc.constantFrom(0n, ...Object.values(SIZES)),
      fc.bigInt(-2n, 2n),
    )
    .map(([size, halves, smaller, nudge]) => `${(size * halves + smaller * nudge) / 2n}`),
);
const maxUnits = fc.integer({ min: 1, max: 10 });
const places = fc.nat(3);

test("the fields add up to the amount, rounded once at the last unit, in all nine modes", () => {
  const exactUnits = fc.shuffledSubarray(FIELDS.slice(2), { minLength: 1 });
  fc.assert(
    fc.property(
      nanoseconds,
      exactUnits,
      maxUnits,
      places,
      anyMode,
      (text, units, most, digits, roundingMode) => {
        const amount = toFraction(text);
        const order = inOrder(units);
        const first = order.findIndex((name) => abs(amount[0]) >= SIZES[name] * amount[1]);
        const last = (first < 0 ? undefined : order[first + most - 1]) ?? order.at(-1);
        const precision = digits ? Precision.maxFraction(digits) : undefined;
        const { fields, total } = read(text, { units, maxUnits: most, roundingMode, precision });
        expect(fields.length).toBeLessThanOrEqual(most);
        return sameValue(total, roundTo(amount, [SIZES[last], powerOfTen(digits)[0]], roundingMode));
      },
    ),
    { numRuns: sweep(20_000) },
  );
});

test("no field reaches the size of the next, and with months and years the sum is within one last unit", () => {
  fc.assert(
    fc.property(nanoseconds, anyUnits, maxUnits, anyMode, (text, units, most, roundingMode) => {
      const order = inOrder(units);
      const { fields, total } = read(text, { units, maxUnits: most, roundingMode, zeros: "show" });
      fields.forEach(([name], index) => {
        const larger = order[order.indexOf(name) - 1];
        const fromHere = fields.slice(index).reduce((sum, [, part]) => sum + part, 0n);
        if (larger) expect(fromHere).toBeLessThan(SIZES[larger] * 1000n);
      });
      const [numerator, denominator] = toFraction(text);
      expect(abs(total[0] * denominator - numerator * 1000n)).toBeLessThan(
        SIZES[fields.at(-1)[0]] * 1000n * denominator,
      );
    }),
    { numRuns: sweep(10_000) },
  );
});
