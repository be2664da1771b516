import { formatDuration } from "cldr-duration";
import { loadLocale } from "cldr-duration/locales";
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
  ...random.options(2, { style: [...STYLES, "compact"] }),
  ...random.options(4, {
    precision,
    roundingMode: MODES,
    zeros: ["show"],
    list: ["and"],
    clock: ["hm", "ms"],
    padClock: [true],
  }),
});

const TAGS = ["ru", "ar-EG", "hi", "ff-Adlm", "he", "es", "is"];
const locales = Object.fromEntries(
  await Promise.all([...TAGS, "en-Dsrt", "osa"].map(async (tag) => [tag, await loadLocale(tag)])),
);

function twoDates() {
  const now = Date.UTC(1990 + random.below(60), random.below(12), 28 + random.below(4), random.below(24));
  const date = now + random.pick([-1, 1]) * random.below(10 ** (1 + random.below(9))) * 97;
  return { now, date: random.pick([date, new Date(date).toISOString().slice(0, random.pick([10, 16, 24]))]) };
}

const timeZone = ["UTC", "+05:30", "-09:00"];

const RANDOM_CASES = {
  RelativeFormatter: () => ({
    options: random.options(2, {
      timeZone,
      style: [...WIDTHS, "compact"],
      maxUnits: [2, 3],
      roundingMode: ["halfExpand", "expand"],
      frame: ["none"],
      capitalize: [true],
      tense: ["past", "auto"],
      nowBelow: [5000],
      units: [FIELDS.slice(0, 7)],
      firstDayOfWeek: [1],
      steps: [[{ belowDays: 2, numeric: "always" }]],
    }),
    ...twoDates(),
  }),
  durationBetween: () => ({ options: random.options(2, { timeZone, units: [FIELDS] }), ...twoDates() }),
  humanizeRange() {
    const from = random.below(1e7);
    return {
      options: random.options(2, { style: WIDTHS, maxUnits: [1] }),
      from,
      to: from + random.below(1e6),
    };
  },
  DurationParser(tag) {
    const options = { style: random.pick(STYLES), negative: "minus" };
    const text = formatDuration({ days: 0, ...randomIntlDuration(random) }, locales[tag], options);
    const place = random.below(text.length);
    const changed = text.slice(0, place) + random.pick(["", " ", ".5", "½", ","]) + text.slice(place);
    return {
      options: random.options(2, { units: [FIELDS] }),
      text: random.pick([text, text.toUpperCase(), changed.toWellFormed()]),
    };
  },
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
    input: random.pick([Number(decimal(11)), decimal(30)]),
  }),
  Intl: () => ({
    options: {
      ...randomIntlOptions(random),
      ...random.options(4, { numberingSystem: ["arab", "mathbold"] }),
    },
    input: randomIntlDuration(random),
  }),
};

/** The acceptance cases, ICU's roundings, random cases for each API, and those that trouble an engine. */
export const CASES = JSON.parse(
  JSON.stringify([
    ...readCases("durations"),
    ...readCases("amounts"),
    ...readCases("relative").map((testCase) => ({ ...testCase, api: "RelativeFormatter" })),
    ...readCases("typed").map((testCase) => ({ ...testCase, api: "DurationParser" })),
    ...readCases("systems").map((testCase) => ({ ...testCase, api: "parseSystemDuration", locale: "en" })),
    ...[...readCases("dates"), ...readCases("more-dates")].map((testCase) => ({
      ...testCase,
      api: "date",
      locale: "en",
    })),
    ...readCases("texts").map((testCase) => ({
      locale: "en",
      ...testCase,
      api: testCase.format ? "parseSystemDuration" : "DurationParser",
    })),
    ...readCases("labels").map((screen) => ({ ...screen, api: "screen" })),
    ...[...readCases("words"), ...readCases("screens"), ...readCases("sentences"), ...readCases("reading")]
      // njs counts an emoji as one character, in its `slice` as in a result's `index`.
      .filter((testCase) => !/"case"|😋/.test(JSON.stringify(testCase)))
      .map((testCase) => ({ locale: "en", ...testCase, api: "call" })),
    ...vectors.map(({ input, precision, roundingMode }) => ({
      api: "NumberFormatter",
      locale: "en",
      options: { precision, roundingMode },
      input,
    })),
    ...TAGS.flatMap((locale) =>
      Object.entries(RANDOM_CASES).flatMap(([api, make]) =>
        random.times(100, () => ({ api, locale, ...make(locale) })),
      ),
    ),
    ...[0.1 + 0.2 - 0.3, 1e21, "1e+3", "1e-7"].map((seconds) => ({
      api: "Humanizer",
      locale: "en",
      options: { precision: 20 },
      input: { seconds },
    })),
    ...[94.1753, 78782.1178, 4.52497256364].map((seconds) => ({
      api: "DurationFormatter",
      locale: "en",
      input: { seconds },
    })),
    ...["en-Dsrt", "osa"].map((locale) => ({
      api: "DurationParser",
      locale,
      text: formatDuration({ days: 2, hours: 3 }, locales[locale]).toUpperCase(),
    })),
    // 32 characters, of which the last is replaced.
    ...["ч", "ч...", "\u2212", "µ"].flatMap((end) => [
      { api: "DurationParser", locale: "ru", text: `1 ${end}`.padStart(32, "0") },
      { api: "Humanizer", locale: "ru", input: `PT${`1${end}`.padStart(30, "0")}` },
      { api: "parseSystemDuration", locale: "ru", format: "go", text: `1${end}`.padStart(32, "0") },
    ]),
    ...[
      ["fr", "Cuire 1 heure et ½ à 2 h 3/4, 1 et 1/2 heure ou 2 heures et quart"],
      ["ru", "Взбивать 30 сек"],
      ["ja", "2、3分炒め、2〜30分、5,6分"],
    ].map(([locale, input]) => ({ api: "call", call: "findDurations", locale, input })),
    { api: "Intl", locale: "ru", options: { style: "digital" }, input: { nanoseconds: 2 ** 80 } },
  ]),
);

/** Inputs with about so many characters. */
export const longCases = (length) => [
  { api: "NumberFormatter", locale: "is", options: { unit: "day" }, input: `${"9".repeat(length)}.9999999` },
  {
    api: "call",
    call: "findDurations",
    locale: "ru",
    input: `${"Варить от 1,5 до 2-х часов, 200 г. ".repeat(length / 100)}${"1".repeat(length)} ч${" ".repeat(length)}`,
  },
  { api: "Humanizer", locale: "ru", options: {}, input: `PT1.${"0".repeat(length)}1H` },
  { api: "DurationParser", locale: "ru", text: `1${" ".repeat(length / 2)}ч 1.${"5".repeat(length / 2)}м` },
];
