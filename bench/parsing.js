import {
  DurationParser,
  durationTotal,
  findDurations,
  formatDuration,
  parseDurationRange,
} from "cldr-duration";
import en from "cldr-duration/locale/en";
import parseDuration from "parse-duration";
import { amounts, fields } from "./inputs.js";

const parser = new DurationParser(en);

const texts = fields.map((duration, index) =>
  formatDuration(duration, en, { style: index % 2 ? "long" : "narrow" }),
);

/** @type {Record<string, number>} */
const seconds = {};
texts.forEach((text, index) => {
  seconds[text] = Math.floor((amounts[index] ?? NaN) / 1000);
});

/** @type {import("./group.js").Group<string, import("cldr-duration").Amount>} */
export const PARSING = {
  job: "Reading English text",
  inputs: texts,
  check: (result, text) => durationTotal(result, "seconds") === seconds[text],
  contenders: {
    "`DurationParser`": (text) => parser.parse(text),
    "parse-duration": (text) => parseDuration(text),
  },
};

const fewCounts = amounts.slice(0, 16).map((amount) => 1 + (Math.floor(amount) % 40));

/** @type {import("./group.js").Group<string, import("cldr-duration").DurationRange>} */
export const RANGES = {
  job: "Reading a range",
  inputs: fewCounts.map((count) => `${count} to ${count + 5} minutes`),
  check: ({ from, to }, text) =>
    from.minutes === Number.parseInt(text, 10) && to.minutes === (from.minutes ?? 0) + 5,
  contenders: { "`parseDurationRange`": (text) => parseDurationRange(text, en) },
};

/** 250 characters, with five other numbers beside its two durations. */
const stepWith = (/** @type {number} */ count) =>
  `Heat the oven to 180°C. Rub 200 g of butter into 2 cups of flour, and add 1½ tsp of salt. Bake in a 23 cm tin for ${count}-${count + 5} minutes, until the top is golden. Then leave it to cool on a rack for 1 hour and 15 minutes before you cut it into squares. `.padEnd(
    250,
  );

/** @type {import("./group.js").Group<string, import("cldr-duration").FoundDuration[]>} */
export const FINDING = {
  job: "A recipe of 2,000 characters",
  inputs: fewCounts.map((count) => [0, 1, 2, 3, 4, 5, 6, 7].map((step) => stepWith(count + step)).join("")),
  check: (found, text) => text.length === 2000 && found.length === 16 && found[1]?.to.minutes === 15,
  contenders: { "`findDurations`": (text) => findDurations(text, en) },
};
