import {
  DurationParser,
  durationTotal,
  findDurations,
  formatDuration,
  parseDurationRange,
  parseLocalizedDuration,
} from "cldr-duration";
import en from "cldr-duration/locale/en";
import parseDuration from "parse-duration";
import { checkedRows } from "./group.js";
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

/**
 * Short texts as people type them, with the minutes that each is.
 * @param {string} job
 * @param {((hours: number, minutes: number) => [text: string, minutes: number])[]} forms
 */
function typed(job, forms) {
  const cases = fields
    .slice(0, 1024)
    .map(({ hours, minutes }, index) => forms[index % forms.length]?.(hours + 1, minutes) ?? ["", 0]);
  /** @type {Record<string, number>} */
  const minutesOf = {};
  cases.forEach(([text, minutes]) => {
    minutesOf[String(text)] = Number(minutes);
  });
  const inputs = cases.map(([text]) => String(text));
  /** @type {(result: import("cldr-duration").Amount, text: string) => boolean} */
  const check = (result, text) => durationTotal(result, "minutes") === minutesOf[text];
  return [
    checkedRows({ job, inputs, check, contenders: { "`DurationParser`": (text) => parser.parse(text) } }),
    // It reads some of these forms wrongly, so only its time is taken.
    checkedRows({
      job,
      inputs,
      check: () => true,
      contenders: { "parse-duration": (text) => parseDuration(text) },
    }),
  ];
}

const twoDigits = (/** @type {number} */ count) => `0${count}`.slice(-2);

export const TYPED_ROWS = [
  ...typed("Reading `2h 5m` and `1.5 hours`", [
    (hours, minutes) => [`${hours}h ${minutes}m`, hours * 60 + minutes],
    (hours) => [`${hours}.5 hours`, hours * 60 + 30],
  ]),
  ...typed("Reading `1h30`, `1:30:00` and `1 1/2 hours`", [
    (hours, minutes) => [`${hours}h${twoDigits(minutes)}`, hours * 60 + minutes],
    (hours, minutes) => [`${hours}:${twoDigits(minutes)}:00`, hours * 60 + minutes],
    (hours) => [`${hours} 1/2 hours`, hours * 60 + 30],
  ]),
  checkedRows({
    job: "Reading in one call",
    inputs: texts,
    check: PARSING.check,
    contenders: {
      "`parseLocalizedDuration`": (text) => parseLocalizedDuration(text, en),
      "`parseLocalizedDuration`, with `words`": (text) =>
        parseLocalizedDuration(text, en, { words: { days: ["sleep", "sleeps"] } }),
    },
  }),
];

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

/** The peer has no ranges, and sums the two numbers. */
export const RANGES_BY_PEER = {
  job: RANGES.job,
  inputs: RANGES.inputs,
  check: () => true,
  contenders: { "parse-duration": (/** @type {string} */ text) => parseDuration(text) },
};
