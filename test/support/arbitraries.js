import { Precision } from "cldr-duration";
import { loadLocale } from "cldr-duration/locales";
import fc from "fast-check";
import { deepFreeze } from "./library.js";
import { FIELDS, MODES, STYLES } from "./names.js";

/** Between them: digits outside the BMP, bidi marks, prefixes, patterns without a number, list suffixes. */
const TAGS = [
  "en",
  "ru",
  "ar-EG",
  "he",
  "es",
  "sw",
  "ee",
  "ti",
  "ff-Adlm",
  "hi",
  "fa",
  "fi",
  "af",
  "ja",
  "tok",
];

export const anyLocale = fc.constantFrom(...(await Promise.all(TAGS.map(loadLocale))).map(deepFreeze));

export const anyMode = fc.constantFrom(...MODES);

export const anyPrecision = fc.constantFrom(
  Precision.integer(),
  2,
  Precision.fixedFraction(2),
  Precision.maxFraction(1),
  Precision.minFraction(1),
  Precision.fixedSignificantDigits(2),
  Precision.integer().withMinDigits(2),
  Precision.increment(0.25),
  Precision.increment(15),
  Precision.unlimited(),
  Precision.currency("cash").withCurrency("CHF").trailingZeroDisplay("hideIfWhole"),
);

const someOf = (shape) => fc.record(shape, { requiredKeys: [], noNullPrototype: true });

export const anyDurationOptions = someOf({
  style: fc.constantFrom(...STYLES, "compact"),
  precision: anyPrecision,
  roundingMode: anyMode,
  zeros: fc.constantFrom("omit", "show"),
  list: fc.constantFrom("unit", "and"),
  clock: fc.constantFrom("hm", "ms", "hms"),
  padClock: fc.boolean(),
}).map((options) => ({ ...options, negative: "minus" }));

export const anyUnits = fc.shuffledSubarray(FIELDS, { minLength: 1 });

export const anyLengths = someOf({
  hoursPerDay: fc.constantFrom(8, 7.5, 7.25),
  daysPerWeek: fc.constantFrom(5, 4.5),
  daysPerMonth: fc.constantFrom(30, 21.75),
  daysPerYear: fc.constantFrom(365, 360, 260.5),
});

export const anyHumanizerOptions = fc
  .tuple(
    anyDurationOptions,
    someOf({
      units: anyUnits,
      maxUnits: fc.integer({ min: 1, max: 4 }),
      inputUnit: fc.constantFrom(...FIELDS),
      signDisplay: fc.constantFrom("always", "exceptZero", "never"),
      minIntegerDigits: fc.constant(2),
    }),
    anyLengths,
  )
  .map(([shared, own, lengths]) => ({ ...shared, ...own, ...lengths }));

/** Fields of one sign, largest first. */
export const fieldsOf = (magnitude) =>
  fc
    .tuple(
      fc.subarray(FIELDS, { minLength: 1 }),
      fc.array(magnitude, { minLength: 10, maxLength: 10 }),
      fc.nat(3),
    )
    .map(([names, values, sign]) =>
      Object.fromEntries(names.map((name, index) => [name, sign ? values[index] : -values[index]])),
    );

export const anyFields = fieldsOf(
  fc.oneof(fc.nat(3), fc.nat(1200), fc.double({ min: 0, max: 1e25, noNaN: true }), fc.bigInt(0n, 10n ** 30n)),
);
