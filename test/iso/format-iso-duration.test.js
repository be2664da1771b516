import { durationTotal, formatIsoDuration, humanize, parseDuration } from "cldr-duration";
import en from "cldr-duration/locale/en";
import { expect, test } from "vitest";
import { bundleApp } from "../../scripts/bundle-size.js";
import { FIELDS } from "../support/names.js";
import { createRandom } from "../support/random.js";

test.each([
  [93_784_500, {}, "PT26H3M4.5S"],
  [-0, {}, "PT0S"],
  [-1e-9, {}, "PT0S"],
  [0.000001, {}, "PT0.000000001S"],
  [1.5, { inputUnit: "days" }, "P1DT12H"],
  [1 / 3, { inputUnit: "hours" }, "PT20M"],
  [90n, { inputUnit: "seconds" }, "PT1M30S"],
  ["-P1Y14M3W10D", {}, "-P1Y14M3W10D"],
  [{ years: 1.5 }, {}, "P1Y6M"],
  [{ weeks: 1.5 }, {}, "P1W3DT12H"],
  [{ hours: 2, minutes: -30 }, {}, "PT1H30M"],
  [{ days: 1, hours: -25 }, {}, "-PT1H"],
])("%o with %j", (amount, options, text) => {
  expect(formatIsoDuration(amount, options)).toBe(text);
});

test.each([{ months: 1.5 }, { years: 0.1 }, { years: 2 ** 32 }, 1e300, Number.NaN])(
  "%o is a RangeError",
  (amount) => {
    expect(() => formatIsoDuration(amount)).toThrow(RangeError);
  },
);

test("the text reads back as the same amount", () => {
  const random = createRandom("iso");
  const exactly = (amount) => humanize(amount, en, { units: ["nanoseconds"] });
  for (let round = 0; round < 1000; round++) {
    const sign = random.pick([1, -1]);
    const count = (name) =>
      /years|months|nano/.test(name) ? random.below(50) : random.below(4000) / random.pick([1, 4]);
    const fields = Object.fromEntries(
      [...FIELDS.filter(() => random.oneIn(3)), "seconds"].map((name) => [name, sign * count(name)]),
    );
    expect(exactly(parseDuration(formatIsoDuration(fields))), JSON.stringify(fields)).toBe(exactly(fields));
  }
});

test("whole milliseconds take a shortcut to the text of the same amount as a string", () => {
  const random = createRandom("iso shortcut");
  const amounts = random.times(1000, () => random.pick([1, -1]) * random.digits(1 + random.below(15)));
  expect(amounts.map((amount) => formatIsoDuration(amount))).toEqual(
    amounts.map((amount) => formatIsoDuration(`${amount}`)),
  );
});

test("an app that does not import it has none of it", () => {
  const appWith = (name) => bundleApp(`import { ${name} } from "cldr-duration"; print(${name});`);
  expect(appWith("formatIsoDuration")).toContain("PT0S");
  for (const name of ["humanize", "parseDuration"]) expect(appWith(name)).not.toContain("PT0S");
});

test.each([Number.NaN, Infinity, null, undefined])(
  "only a function with a placeholder advises it for %o",
  (amount) => {
    for (const call of [formatIsoDuration, durationTotal])
      expect(() => call(amount)).toThrow(`amount must be a finite number; got ${amount}`);
    expect(() => humanize(amount, en)).toThrow("unless placeholder is set");
  },
);
