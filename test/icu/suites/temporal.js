import { formatIsoDuration, Humanizer, parseDuration } from "cldr-duration";
import { createDurationFormat } from "cldr-duration/intl";
import { FIELDS, MODES } from "../../support/names.js";
import { attempt } from "../answer.js";

const DAYS = FIELDS.indexOf("days");
const NANOSECONDS_IN = [86_400e9, 3_600e9, 60e9, 1e9, 1e6, 1e3, 1].map(BigInt);

/** The fields that are not zero, in order, as text with their signs. */
const nonZero = (fields) =>
  FIELDS.filter((name) => Number(fields[name] ?? 0)).map((name) => `${fields[name]} ${name}`);

/** `Humanizer`'s balancing, against `Temporal.Duration.prototype.round`. */
export const balancing = {
  tags: ["en"],
  probes: (_tag, random) =>
    random.times(20_000, () => {
      const [largest, smallest] = [random.below(7), random.below(7)].sort();
      const input = random.below(7);
      // Temporal's fields are doubles, so the largest must stay below 2^53; so must the seconds.
      const limit = 9_000_000_000_000_000n * (largest > 3 ? NANOSECONDS_IN[largest] : 1_000_000_000n);
      const count = BigInt(random.digits(1 + random.below(25))) % (limit / NANOSECONDS_IN[input]);
      return {
        amount: `${random.oneIn(3) ? -count : count}`,
        asNumber: count < 2n ** 53n && random.oneIn(2),
        input,
        units: FIELDS.slice(DAYS + largest, DAYS + smallest + 1),
        // Temporal's halfEven looks at other digits; a BigInt reference checks ours.
        roundingMode: random.pick(MODES.slice(1)),
      };
    }),

  reference(_tag, { amount, input, units, roundingMode }) {
    const total = BigInt(amount) * NANOSECONDS_IN[input];
    const exact = Temporal.Duration.from({
      seconds: Number(total / 10n ** 9n),
      nanoseconds: Number(total % 10n ** 9n),
    });
    return nonZero(exact.round({ largestUnit: units[0], smallestUnit: units.at(-1), roundingMode }));
  },

  ours(locale, { amount, asNumber, input, units, roundingMode }) {
    const humanizer = new Humanizer(locale, { units, roundingMode, inputUnit: FIELDS[DAYS + input] });
    const parts = humanizer.formatToParts(asNumber ? Number(amount) : amount);
    const sign = parts[0].type === "minusSign" ? "-" : "";
    const fields = {};
    for (const { type, value, unit } of parts) {
      if (type === "integer") fields[`${unit}s`] = (fields[`${unit}s`] ?? sign) + value;
    }
    return nonZero(fields);
  },
};

function randomIso(random, odd) {
  const field = (letter) => {
    if (random.oneIn(2)) return "";
    const fraction = odd && random.oneIn(4) ? random.pick(".,") + random.digits(random.below(11)) : "";
    return `${odd && random.oneIn(20) ? random.pick("-+ ") : ""}${random.digits(1 + random.below(5))}${fraction}${letter}`;
  };
  const last = odd
    ? field("S")
    : `${random.digits(2)}.${random.digits(1 + random.below(9))}${random.pick("HMS")}`;
  const time = odd ? field("H") + field("M") : "";
  const text = `${random.pick(["", "", "-", "+"])}P${[..."YMWD"].map(field).join("")}${odd && random.oneIn(4) ? "" : `T${time}${last}`}`;
  return random.oneIn(4) ? text.toLowerCase() : text;
}

/** `parseDuration`, against `Temporal.Duration.from`, on what both take. */
export const iso = {
  tags: ["en"],
  probes: (_tag, random) => random.times(2000, () => randomIso(random, false)),
  reference: (_tag, text) => nonZero(Temporal.Duration.from(text)),
  ours: (_locale, text) => nonZero(parseDuration(text)),
};

/** `formatIsoDuration`, against Temporal's text for the same date and the time balanced into hours. */
export const isoText = {
  tags: ["en"],
  probes: (_tag, random) =>
    random.times(3000, () => {
      const sign = random.pick([1, 1, -1]);
      const names = [random.pick(FIELDS), ...FIELDS.filter(() => random.oneIn(3))];
      return Object.fromEntries(names.map((name) => [name, sign * random.digits(1 + random.below(8)) || 0]));
    }),
  reference(_tag, { years = 0, months = 0, weeks = 0, days = 0, ...time }) {
    const balanced = Temporal.Duration.from({ hours: 0, ...time }).round({ largestUnit: "hours" });
    return balanced.with({ years, months, weeks, days }).toString();
  },
  ours: (_locale, fields) => formatIsoDuration(fields),
};

/** Which strings `Intl.DurationFormat` takes, and what it makes of them. */
export const intlIso = {
  tags: ["en"],
  probes: (_tag, random) => random.times(4000, () => randomIso(random, true)),
  reference: (tag, text) => attempt(() => new Intl.DurationFormat(tag).format(Temporal.Duration.from(text))),
  ours: (locale, text) => attempt(() => new (createDurationFormat([locale]))().format(text)),
};
