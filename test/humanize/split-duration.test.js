import { Humanizer, Precision, splitDuration } from "cldr-duration";
import en from "cldr-duration/locale/en";
import { Temporal } from "temporal-polyfill";
import { expect, test } from "vitest";
import { randomAmount } from "../support/compiled.js";
import { unlisted, withGetters } from "../support/hidden-options.js";
import { FIELDS, MODES } from "../support/names.js";
import { createRandom } from "../support/random.js";
import { sweep } from "../support/sweep.js";

const PRECISIONS = [
  0,
  1,
  3,
  Precision.fixedFraction(2),
  Precision.increment(5),
  Precision.maxSignificantDigits(2),
];

const randomOptions = (random) =>
  random.options(3, {
    units: [[random.pick(FIELDS), ...FIELDS.filter(() => random.oneIn(3))]],
    maxUnits: [1, 2, 3],
    inputUnit: FIELDS.slice(4),
    precision: PRECISIONS,
    roundingMode: MODES,
    hoursPerDay: [7.5, 8],
    daysPerWeek: [5],
    ...random.pick([{ daysPerMonth: [21] }, { daysPerYear: [360] }]),
  });

function anyAmount(random) {
  const number = randomAmount(random, {}) % 1e7;
  const sign = random.pick([1, 1, -1]);
  const fields = Object.fromEntries(
    FIELDS.filter(() => random.oneIn(3)).map((name) => [name, sign * random.below(70)]),
  );
  const temporal = () => Temporal.Duration.from({ seconds: 0, ...fields });
  return random.pick([
    () => number,
    () => number / 7,
    () => `${number}`,
    () => BigInt(Math.trunc(number)),
    () => fields,
    () => ({ hours: number / 1e3 }),
    temporal,
    () => temporal().toString(),
    () => ({ seconds: Math.trunc(number), nanos: 0 }),
  ])();
}

/** The fields that are not zero in a text's parts. */
function printedFields(parts) {
  const digits = {};
  for (const { type, unit, value } of parts)
    if (["integer", "decimal", "fraction"].includes(type))
      digits[`${unit}s`] = (digits[`${unit}s`] ?? "") + value;
  const sign = parts.some(({ type }) => type === "minusSign") ? -1 : 1;
  return Object.entries(digits).flatMap(([name, text]) =>
    Number(text) ? [[name, sign * Number(text)]] : [],
  );
}

test("it gives the numbers that Humanizer prints, over mixes of options and every kind of amount", () => {
  const random = createRandom(`${process.env.SEED ?? ""} split`);
  let compared = 0;
  for (let round = 0; round < sweep(2400); round++) {
    const options = randomOptions(random);
    const humanizer = new Humanizer(en, options);
    for (const amount of random.times(10, () => anyAmount(random))) {
      const printed = printedFields(humanizer.formatToParts(amount));
      if (printed.some(([, count]) => Math.abs(count) >= 2 ** 53)) continue;
      const fields = splitDuration(amount, options);
      const names = Object.keys(fields);
      expect(
        Object.entries(fields).filter(([, count]) => !Object.is(count, 0)),
        JSON.stringify(options),
      ).toEqual(printed);
      expect(names).toEqual(
        FIELDS.filter((name) => (options.units ?? [...FIELDS.slice(3, 7), ...names]).includes(name)),
      );
      compared++;
    }
  }
  expect(compared).toBeGreaterThan(5000);
});

test.each([
  [255.28, {}, { days: 0, hours: 0, minutes: 0, seconds: 0, milliseconds: 255 }],
  [{ months: 14, hours: 36 }, {}, { months: 14, days: 1, hours: 12, minutes: 0, seconds: 0 }],
  [-20_000, { units: ["minutes"] }, { minutes: 0 }],
  [-0, { style: "digital" }, { days: 0, hours: 0, minutes: 0, seconds: 0 }],
  ["1e20", { inputUnit: "days", units: ["days"] }, { days: 1e20 }],
])("%j with %j is %j", (amount, options, fields) => {
  expect(Object.entries(splitDuration(amount, options))).toEqual(Object.entries(fields));
});

test.each(["9007199254740993", "1e400"])("%s days are refused, since no number has them", (days) => {
  expect(() => splitDuration({ days })).toThrow(/^amount must be small enough for a number of days/);
});

test("a missing amount is refused without advice of an option that it lacks", () => {
  expect(() => splitDuration(Number.NaN)).toThrow(/^amount must be a finite number; got NaN$/);
  expect(() => splitDuration(5, null)).toThrow(/^options must/);
});

test.each([
  ["units", ["hours"]],
  ["maxUnits", 1],
  ["inputUnit", "seconds"],
  ["precision", 1],
  ["roundingMode", "ceil"],
  ["hoursPerDay", 8],
  ["daysPerWeek", 5],
  ["daysPerMonth", 20],
  ["daysPerYear", 300],
])("its cache tells %s apart, wherever that stands", (name, value) => {
  const shared = { units: ["years", "months", "weeks", "days", "seconds"] };
  const split = (options) => splitDuration(40_000_000_100, options);
  const [plain, changed] = [split(shared), split({ ...shared, [name]: value })];
  expect(changed).not.toEqual(plain);
  for (const hide of [withGetters, unlisted])
    expect(split(hide({ ...shared, [name]: value }))).toEqual(changed);
});
