import { DurationParser, durationTotal, formatDuration } from "cldr-duration";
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
