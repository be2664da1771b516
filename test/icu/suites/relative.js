import { humanizeRange, RelativeFormatter } from "cldr-duration";
import { createRelativeTimeFormat } from "cldr-duration/intl/relative";
import { samplesOf } from "../../support/cldr.js";
import { FIELDS, WIDTHS } from "../../support/names.js";

const UNITS = FIELDS.slice(0, 7).map((name) => name.slice(0, -1));
const SYSTEMS = ["latn", "arab", "deva", "hanidec"];

function answer(formatter, ...args) {
  const parts = formatter
    .formatToParts(...args)
    .map(({ type, value, unit }) => [type, value, unit].join("|"));
  return { text: formatter.format(...args), parts };
}

const wholeSamples = (tag) =>
  Object.values(samplesOf(tag))
    .map((samples) => samples.map(Number).filter((count) => count > 0 && count < 2000 && count % 1 === 0))
    .filter((samples) => samples.length);

/** Every width, unit, direction and plural form of whole numbers. */
const everyForm = (tag, random, units) =>
  WIDTHS.flatMap((style) =>
    units.flatMap((unit) =>
      wholeSamples(tag).flatMap((samples) =>
        [1, -1].map((sign) => ({ style, unit, count: sign * random.pick(samples) })),
      ),
    ),
  );

/** Makes each formatter once for a locale, since ICU's are slow to construct. */
function lastOf(make) {
  let made = new Map();
  return (subject, options) => {
    if (!made.has(subject)) made = new Map([[subject, true]]);
    const key = JSON.stringify(options);
    return made.get(key) ?? made.set(key, make(subject, options)).get(key);
  };
}

const nativeRelative = lastOf((tag, options) => new Intl.RelativeTimeFormat(tag, options));
const nativeNumber = lastOf((tag, options) => new Intl.NumberFormat(tag, options));
const polyfill = lastOf((locale, options) => new (createRelativeTimeFormat([locale]))(locale.tag, options));

const NOW = Date.UTC(2026, 5, 15);
const MILLISECONDS = { week: 6048e5, day: 864e5, hour: 36e5, minute: 6e4, second: 1e3 };

/** `RelativeFormatter` with one unit, against `Intl.RelativeTimeFormat`. */
export const relative = {
  probes: (tag, random) => everyForm(tag, random, UNITS),
  reference: (tag, { style, unit, count }) => answer(nativeRelative(tag, { style }), count, unit),
  ours(locale, { style, unit, count }) {
    const date = MILLISECONDS[unit]
      ? NOW + count * MILLISECONDS[unit]
      : Date.UTC(2026, 5 + count * (unit === "year" ? 12 : 1), 15);
    const options = { style, units: [`${unit}s`], numeric: "always", timeZone: "UTC" };
    return answer(new RelativeFormatter(locale, options), date, NOW);
  },
};

/** `cldr-duration/intl/relative`, against `Intl.RelativeTimeFormat`. */
export const intlRelative = {
  probes(tag, random, total) {
    const units = [...UNITS, "quarter"];
    const words = WIDTHS.flatMap((style) =>
      units.flatMap((unit) => [-2, -1, 0, 1, 2, 3].map((count) => ({ style, numeric: "auto", unit, count }))),
    );
    const counts = () => [
      -0,
      0.999,
      1.004,
      1.006,
      0.0625,
      1.5,
      1e6,
      Number(`${random.digits(5)}.${random.digits(4)}`),
    ];
    const mixed = random.times(total / 3, () => ({
      ...random.options(2, { numeric: ["auto"], numberingSystem: SYSTEMS }),
      unit: random.pick(units) + random.pick(["", "s"]),
      count: random.pick(counts()) * random.pick([1, -1]),
    }));
    const halves = units.flatMap((unit) => [0.5, -0.5].map((count) => ({ unit, count })));
    return [...everyForm(tag, random, ["quarter"]), ...words, ...halves, ...mixed];
  },
  reference: (tag, { unit, count, ...options }) => answer(nativeRelative(tag, options), count, unit),
  ours: (locale, { unit, count, ...options }) => answer(polyfill(locale, options), count, unit),
};

const rangeOptions = ({ style, unit }) => ({ style: "unit", unit, unitDisplay: style });

/** `humanizeRange` with one unit, against `Intl.NumberFormat`'s `formatRange`. */
export const range = {
  probes(tag, random) {
    const forms = Object.values(samplesOf(tag)).map((samples) =>
      samples.map(Number).filter((count) => count < 1e7 && (count * 1000) % 1 === 0),
    );
    const pairs = forms.flatMap((first) =>
      forms.flatMap((second) => random.times(3, () => [random.pick(first), random.pick(second)])),
    );
    return [...pairs, ...forms.map(([count]) => [count, count])].map((ends) => ({
      style: random.pick(WIDTHS),
      unit: random.pick(UNITS),
      ends: ends.sort((a, b) => a - b),
    }));
  },
  reference: (tag, probe) => nativeNumber(tag, rangeOptions(probe)).formatRange(...probe.ends),
  ours: (locale, { style, unit, ends }) =>
    humanizeRange(...ends, locale, { style, inputUnit: `${unit}s`, units: [`${unit}s`], precision: 3 }),
};
