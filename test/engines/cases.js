import { randomIntlDuration, randomIntlOptions } from "../icu/suites/intl.js";
import { readCases } from "../support/cases.js";
import { FIELDS, MODES, STYLES, WIDTHS } from "../support/names.js";
import { createRandom } from "../support/random.js";

const random = createRandom("engines");
const vectors = readCases("precision");
const precision = vectors.map((vector) => vector.precision);

const decimal = (digits) =>
  `${random.pick(["", "", "-"])}${random.digits(1 + random.below(digits))}.${random.digits(1 + random.below(4))}`;
const shared = () => ({
  negative: "minus",
  ...random.options(2, { style: STYLES }),
  ...random.options(4, {
    precision,
    roundingMode: MODES,
    zeros: ["show"],
    list: ["and"],
    clock: ["hm", "ms"],
    padClock: [true],
  }),
});

const RANDOM_CASES = {
  DurationFormatter: () => ({
    options: shared(),
    input: { ...randomIntlDuration(random), ...random.options(4, { seconds: [0.125, 59.9996] }) },
  }),
  Humanizer: () => ({
    options: {
      ...shared(),
      ...random.options(3, {
        maxUnits: [1, 2],
        hoursPerDay: [7.5],
        signDisplay: ["always"],
        inputUnit: FIELDS,
        units: [FIELDS.filter(() => random.oneIn(2))],
      }),
    },
    input: random.pick([Math.round(decimal(10)), Number(decimal(10)), decimal(22), `PT${decimal(4)}H`]),
  }),
  NumberFormatter: () => ({
    options: random.options(2, {
      precision,
      roundingMode: MODES,
      unit: ["hour", "week"],
      unitWidth: WIDTHS,
      signDisplay: ["always"],
    }),
    input: random.pick([Number(decimal(12)), decimal(30)]),
  }),
  Intl: () => ({
    options: {
      ...randomIntlOptions(random),
      ...random.options(4, { numberingSystem: ["arab", "mathbold"] }),
    },
    input: randomIntlDuration(random),
  }),
};

/** The acceptance cases, ICU's roundings, random cases for each face, and the longest inputs. */
export const CASES = JSON.parse(
  JSON.stringify([
    ...readCases("durations"),
    ...readCases("amounts"),
    ...vectors.map(({ input, precision, roundingMode }) => ({
      api: "NumberFormatter",
      locale: "en",
      options: { precision, roundingMode },
      input,
    })),
    ...["ru", "ar-EG", "hi", "ff-Adlm", "he", "es", "is"].flatMap((locale) =>
      Object.entries(RANDOM_CASES).flatMap(([api, make]) =>
        random.times(100, () => ({ api, locale, ...make() })),
      ),
    ),
    { api: "NumberFormatter", locale: "is", options: { unit: "day" }, input: `${"9".repeat(9990)}.9999999` },
    { api: "Humanizer", locale: "ru", options: {}, input: `PT1.${"0".repeat(9990)}1H` },
    { api: "Intl", locale: "ru", options: { style: "digital" }, input: { nanoseconds: 2 ** 80 } },
  ]),
);
