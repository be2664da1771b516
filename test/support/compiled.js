import { createHash } from "node:crypto";
import { createRequire } from "node:module";
import { Humanizer, Precision, RelativeFormatter } from "cldr-duration";
import { compile } from "../../dist/src/embed/compile/compile.js";
import { FIELDS, MODES, STYLES, WIDTHS } from "./names.js";

const digest = (text) => createHash("sha256").update(text).digest("hex").slice(0, 12);

/** By where the tables are kept. */
const CHOICES = {
  inOneLanguage: { by: "nothing" },
  inLanguage: { by: "tag" },
  withTable: { by: "table", digest },
};
export const KINDS = Object.keys(CHOICES);

/** A job's script, which defines one function, and its tables as JSON by tag. It spares starting the command. */
export const compileWith = (job, kind, name = "compiled") =>
  compile([{ ...job, name }], CHOICES[kind], { format: "script", command: "a test" });

/** The same for several jobs, whose functions are `job0`, `job1` and so on. */
export const compileTogether = (jobs, kind, format = "script") =>
  compile(
    jobs.map((job, index) => ({ ...job, name: `job${index}` })),
    CHOICES[kind],
    { format, exportsNames: true, command: "a test" },
  );

export const compileScript = (locale, options, name = "humanize") =>
  compileWith({ locales: [locale], options }, "inOneLanguage", name).code;

export const loadCompiled = (code) => new Function(`"use strict"; ${code} return compiled;`)();

const UNITS = FIELDS.slice(2, 8);
const SIZES = [6048e5, 864e5, 36e5, 6e4, 1000, 1];

const require = createRequire(import.meta.url);

/** A locale's system of digits other than ASCII's, if it has one. CLDR's files lack some of our tags. */
const ownSystemOf = (tag) =>
  require(`cldr-duration/locale/${tag}`).default.data.numbers.findLast(({ digits }) => digits)?.system ??
  "latn";

/** Any of the options that `compile` takes. */
export function randomCompileOptions(random, tag) {
  const chosen = random.pick(UNITS);
  const options = random.options(2, {
    style: [...STYLES, "digital", "compact"],
    units: [UNITS.filter((name) => name === chosen || random.oneIn(2))],
    maxUnits: [1, 2, 3],
    inputUnit: ["seconds", "milliseconds"],
    roundingMode: MODES,
    list: ["unit", "and", "space"],
    clock: ["hm", "ms", "hms"],
    padClock: [true],
    numberingSystem: ["latn", ownSystemOf(tag)],
  });
  const added = random.options(3, {
    zeros: ["show", "show", "omit"],
    lessThan: ["<{0}", "{0} or less", "soon"],
    minIntegerDigits: [2, 2, 3, 5],
    padFirstField: [false],
  });
  return { ...options, ...added, ...(random.oneIn(6) && randomStopwatch(random)) };
}

/** The options of a clock that always ends in seconds, with a fraction. */
const randomStopwatch = (random) => ({
  style: "digital",
  units: random.pick([undefined, ["minutes", "seconds"], ["days", "hours", "seconds"]]),
  maxUnits: undefined,
  precision: random.pick([(places) => places, Precision.fixedFraction])(random.below(4)),
});

/** Amounts of every size and both signs, many of them ties or next to a carry. One in four has a fraction. */
export function randomAmount(random, { inputUnit }) {
  const milliseconds = SIZES.reduce(
    (sum, size) => sum + size * random.pick([0, 0, 0, 0.5, 1, 2, 6, 23, 59, 999, random.below(60)]),
    0,
  );
  const size = random.pick(SIZES);
  const parts = random.pick([milliseconds, milliseconds % size, size * random.pick([0.5, 1, 1e3, 1e6])]);
  const whole = random.oneIn(8)
    ? Number(random.digits(1 + random.below(15)))
    : Math.abs(Math.floor(parts / (inputUnit === "seconds" ? 1000 : 1)) + random.pick([0, 0, 0, -1, 1]));
  const fraction = whole < 1e8 && random.oneIn(4) ? random.digits(1 + random.below(4)) : "0";
  return Number(`${random.pick(["", "", "-"])}${whole}.${fraction}`);
}

/** Any job for some locales, with amounts to try and what the library prints for them in a locale. */
export function randomJob(random, locales, amountCount) {
  const plain = random.oneIn(3);
  const relative = random.oneIn(3);
  const options = {
    ...(relative ? randomRelativeOptions(random) : randomCompileOptions(random, "en")),
    numberingSystem: random.pick([undefined, undefined, "latn"]),
  };
  // A double must hold every digit of the milliseconds that are counted.
  const countsMilliseconds = relative || `${options.units}` === "milliseconds";
  const limit = countsMilliseconds && options.inputUnit === "seconds" ? 8e12 : 1e15;
  const amounts = [
    0,
    0.0004,
    -0.3,
    limit - 1,
    ...random.times(amountCount, () => randomAmount(random, options) % limit),
  ];
  const expectedIn = (locale) => {
    const print = relative ? relativePrinter(locale, options) : durationPrinter(locale, options);
    return amounts.map(print).map((text) => (plain ? asPlain(text) : text));
  };
  return { job: { locales, font: plain ? "plain" : undefined, relative, options }, amounts, expectedIn };
}

const randomRelativeOptions = (random) =>
  random.options(2, {
    style: [...WIDTHS, "compact"],
    units: [[random.pick(UNITS.slice(0, 5)), ...UNITS.slice(0, 5).filter(() => random.oneIn(2))]],
    inputUnit: ["seconds", "milliseconds"],
    roundingMode: ["trunc", "halfExpand", "expand"],
    nowBelow: [1, 5000, 60_000],
  });

function durationPrinter(locale, options) {
  const humanizer = new Humanizer(locale, options);
  return (amount) => humanizer.format(amount);
}

function relativePrinter(locale, { inputUnit, units = UNITS.slice(1, 5), ...options }) {
  const fixed = { units, numeric: "always", timeZone: "UTC", epochUnit: inputUnit };
  const formatter = new RelativeFormatter(locale, { ...options, ...fixed });
  return (difference) => formatter.format(difference, 0);
}

const asPlain = (text) =>
  text
    .replace(/\p{Zs}/gu, (space) => (space === "\u3000" ? space : " "))
    .replaceAll("\u2212", "-")
    .replace(/\p{Bidi_Control}/gu, "");
