// The rule for a double's error stands in exact digits, in doubles, and in `compile`'s template.

import { Humanizer } from "cldr-duration";
import en from "cldr-duration/locale/en";
import { humanize as miniHumanize } from "cldr-duration/mini";
import { expect, test } from "vitest";
import { compileScript } from "../support/compiled.js";
import { MODES } from "../support/names.js";
import { createRandom } from "../support/random.js";
import { sweep } from "../support/sweep.js";

/** The full entry, the light one and a compiled function. */
function printersFor(options) {
  const humanizer = new Humanizer(en, options);
  return [
    (amount) => humanizer.format(amount),
    (amount) => miniHumanize(amount, en, options),
    new Function(`${compileScript(en, options)}return humanize;`)(),
  ];
}

test.each([
  [1024.1 - 1023.1, { style: "digital" }, "0:01"],
  [75.1 - 15.1, { roundingMode: "trunc" }, "1 minute"],
  [86_400.1 - 82_800.1, { roundingMode: "ceil" }, "1 hour"],
  [4.1 * 3600, { style: "digital" }, "4:06:00"],
  [1.005, { units: ["seconds", "milliseconds"], roundingMode: "trunc" }, "1 second, 5 milliseconds"],
  [0.1 + 0.2, { roundingMode: "ceil" }, "300 milliseconds"],
  // Twelve digits are taken as written.
  [59.9999999999, { style: "digital" }, "0:59"],
])("%d seconds with %o are %s in all three", (amount, options, text) => {
  const printers = printersFor({ inputUnit: "seconds", ...options });
  expect(printers.map((print) => print(amount))).toEqual([text, text, text]);
});

const random = createRandom("doubles");

/** Differences of two decimals of up to a day's seconds, which are whole or half units apart, and some products and quotients. */
const DOUBLES = random.times(sweep(40_000), () => {
  const scale = random.pick([10, 100, 1000]);
  const gap = random.pick([0.001, 0.5, 1, 30, 60, 1800, 3600]) * random.pick([1, 1, 1 + random.below(20)]);
  const start = random.below(random.pick([100, 2000, 86_400]) * scale) / scale;
  const end = Number((start + gap).toFixed(3));
  return random.pick([end - start, end - start, start - end, start * 60, (start / 3) * 3]);
});

const OPTIONS = [{}, { style: "digital" }, { maxUnits: 1 }, { units: ["seconds", "milliseconds"] }];

test.each(MODES)("all three print the same for every double of the table, under %s", (roundingMode) => {
  const differing = ["seconds", "milliseconds"].flatMap((inputUnit) =>
    OPTIONS.flatMap((options) => {
      const [full, ...others] = printersFor({ ...options, inputUnit, roundingMode });
      return DOUBLES.map((seconds) => (inputUnit === "seconds" ? seconds : seconds * 1000))
        .filter((amount) => others.some((print) => print(amount) !== full(amount)))
        .map((amount) => ({
          amount,
          inputUnit,
          options,
          texts: [full, ...others].map((print) => print(amount)),
        }));
    }),
  );
  expect(differing.slice(0, 3)).toEqual([]);
});
