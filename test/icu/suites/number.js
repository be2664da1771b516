import { NumberFormatter, Precision } from "cldr-duration";
import { numbersOf, samplesOf } from "../../support/cldr.js";
import { FIELDS, MODES, WIDTHS } from "../../support/names.js";
import { toPrecision } from "../../support/run-case.js";
import { textAndParts } from "../answer.js";

const UNITS = FIELDS.map((name) => name.slice(0, -1));
const STEPS = [1, 2, 5, 10, 20, 25, 50, 100, 200, 250, 500, 1000, 2000, 2500, 5000];
const fraction = (min, max) => ({ minimumFractionDigits: min, maximumFractionDigits: max });
const significant = (min, max) => ({ minimumSignificantDigits: min, maximumSignificantDigits: max });

/** One precision twice: as a chain of our calls, and as the standard's options. */
function randomPrecision(random) {
  const [min, least] = [random.below(4), 1 + random.below(4)];
  const [max, most] = [min + random.below(4), least + random.below(4)];
  const step = random.pick(STEPS);
  const [priority, roundingPriority] = random.pick([
    ["relaxed", "morePrecision"],
    ["strict", "lessPrecision"],
  ]);
  const [chain, digits] = random.pick([
    [[["minMaxFraction", min, max]], fraction(min, max)],
    [[["minMaxSignificantDigits", least, most]], significant(least, most)],
    [[["incrementExact", step, -min]], { ...fraction(min, min), roundingIncrement: step }],
    [
      [
        ["minMaxFraction", min, max],
        ["withSignificantDigits", least, most, priority],
      ],
      { ...fraction(min, max), ...significant(least, most), roundingPriority },
    ],
  ]);
  if (!random.oneIn(4)) return { chain, digits };
  return {
    chain: [...chain, ["trailingZeroDisplay", "hideIfWhole"]],
    digits: { ...digits, trailingZeroDisplay: "stripIfInteger" },
  };
}

function randomValue(random) {
  if (random.oneIn(12))
    return { double: random.pick(["NaN", "Infinity", "-Infinity", "-0", "0", "1e-7", "1.5e21"]) };
  const text = `${random.oneIn(3) ? "-" : ""}${random.digits(1 + random.below(random.pick([1, 2, 5, 24])))}.${random.digits(1 + random.below(7))}`;
  return random.oneIn(2) ? { double: text } : { text };
}

const inputOf = ({ double, text }) => text ?? Number(double);

export const nativeOptions = ({ digits, options }) => ({
  roundingMode: "halfEven",
  ...options,
  ...digits,
  style: options.unit ? "unit" : "decimal",
  unitDisplay: options.unitWidth,
  useGrouping: options.grouping !== "off" && options.grouping,
  minimumIntegerDigits: options.minIntegerDigits,
});

/** `NumberFormatter`, against `Intl.NumberFormat`. */
export const number = {
  probes(tag, random, count) {
    const forms = Object.values(samplesOf(tag));
    const everyForm = WIDTHS.flatMap((unitWidth) =>
      UNITS.flatMap((unit) =>
        forms.map((samples) => {
          const text = random.pick(samples);
          const places = text.split(".")[1]?.length ?? 0;
          return {
            value: { text },
            chain: [["fixedFraction", places]],
            digits: fraction(places, places),
            options: { unit, unitWidth },
          };
        }),
      ),
    );
    const mixed = random.times(count, () => ({
      value: randomValue(random),
      ...randomPrecision(random),
      options: random.options(2, {
        roundingMode: MODES,
        grouping: ["auto", "always", "min2", "off"],
        minIntegerDigits: [1, 2, 5],
        signDisplay: ["auto", "always", "never", "exceptZero", "negative"],
        unit: UNITS,
        unitWidth: WIDTHS,
        numberingSystem: ["latn", numbersOf(tag).otherNumberingSystems.native],
      }),
    }));
    return [...everyForm, ...mixed];
  },

  reference: (tag, probe) =>
    textAndParts(new Intl.NumberFormat(tag, nativeOptions(probe)), inputOf(probe.value)),

  ours(locale, { value, chain, options }) {
    const formatter = new NumberFormatter(locale, { ...options, precision: toPrecision(Precision, chain) });
    return textAndParts(formatter, inputOf(value));
  },
};
