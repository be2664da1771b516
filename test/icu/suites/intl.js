import { createDurationFormat } from "cldr-duration/intl";
import { supplemental } from "../../support/cldr.js";
import { FIELDS, STYLES, WIDTHS } from "../../support/names.js";
import { attempt, textAndParts } from "../answer.js";

const SYSTEMS = Object.entries(supplemental("numberingSystems").numberingSystems)
  .filter(([, system]) => system._type === "numeric")
  .map(([name]) => name);

/** Mostly valid options, with a conflict now and then. */
export function randomIntlOptions(random) {
  const options = random.options(2, { style: STYLES, fractionalDigits: [0, 1, 2, 3, 6, 9] });
  let numeric = false;
  FIELDS.forEach((name, unit) => {
    const numerics = unit < 4 ? [] : unit < 7 ? ["numeric", "2-digit"] : ["numeric"];
    const styles = numeric && !random.oneIn(20) ? numerics : [...WIDTHS, ...numerics];
    Object.assign(options, random.options(4, { [name]: styles }));
    numeric ||= unit >= 4 && numerics.includes(options[name] ?? (options.style === "digital" && "numeric"));
    const displays = numeric && unit > 6 && !random.oneIn(10) ? ["auto"] : ["auto", "always"];
    Object.assign(options, random.options(4, { [`${name}Display`]: displays }));
  });
  return options;
}

export function randomIntlDuration(random) {
  const sign = random.oneIn(4) ? -1 : 1;
  const names = [random.pick(FIELDS), ...FIELDS.filter(() => random.oneIn(3))];
  return Object.fromEntries(
    names.map((name) => [name, sign * random.below(random.pick([1, 3, 60, 1000, 1e7])) || 0]),
  );
}

function answer(DurationFormat, tag, { extension, options, input }) {
  return attempt(() => {
    const formatter = new DurationFormat(tag + extension, options);
    return { ...textAndParts(formatter, input), resolved: formatter.resolvedOptions() };
  });
}

/** `cldr-duration/intl`, against `Intl.DurationFormat`. */
export const intl = {
  probes(_tag, random, count) {
    const system = () =>
      random.pick(random.oneIn(2) ? SYSTEMS : ["latn", "arab", "arabext", "deva", "roman"]);
    return random.times(count, () => ({
      extension: random.oneIn(5) ? `-u-nu-${system()}` : "",
      options: { ...randomIntlOptions(random), ...random.options(4, { numberingSystem: [system()] }) },
      input: randomIntlDuration(random),
    }));
  },
  reference: (tag, probe) => answer(Intl.DurationFormat, tag, probe),
  ours: (locale, probe) => answer(createDurationFormat([locale]), locale.tag, probe),
};
