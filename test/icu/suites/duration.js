import { DurationFormatter } from "cldr-duration";
import { samplesOf } from "../../support/cldr.js";
import { FIELDS, WIDTHS } from "../../support/names.js";
import { textAndParts } from "../answer.js";

/** `DurationFormatter`'s text styles, against `Intl.DurationFormat`. */
export const duration = {
  probes(tag, random, count) {
    const byForm = Object.values(samplesOf(tag))
      .map((samples) => samples.filter((sample) => !sample.includes(".") && sample !== "0").map(Number))
      .filter((samples) => samples.length);
    const fieldsOf = (names, nextValue) => Object.fromEntries(names.map((name) => [name, nextValue()]));
    const everyForm = WIDTHS.flatMap((style) =>
      byForm.map((samples) => ({ style, input: fieldsOf(FIELDS, () => random.pick(samples)) })),
    );
    const mixed = random.times(count, () => {
      const names = [random.pick(FIELDS), ...FIELDS.filter(() => random.oneIn(3))];
      const sign = random.oneIn(5) ? -1 : 1;
      const value = () =>
        random.oneIn(2) ? random.pick(random.pick(byForm)) : 1 + random.below(10 ** random.below(8));
      return { style: random.pick(WIDTHS), input: fieldsOf(names, () => sign * value()) };
    });
    return [...everyForm, ...mixed];
  },
  reference: (tag, { style, input }) => textAndParts(new Intl.DurationFormat(tag, { style }), input),
  ours: (locale, { style, input }) =>
    textAndParts(new DurationFormatter(locale, { style, negative: "minus" }), input),
};
