import { DurationParser, durationTotal, formatDuration } from "cldr-duration";
import en from "cldr-duration/locale/en";
import parseDuration from "parse-duration";
import { amounts, fields } from "./inputs.js";

const parser = new DurationParser(en);

/** @type {import("./contenders.js").Group<string>} */
export const PARSING = {
  job: "Reading English text",
  inputs: fields.map((duration, index) =>
    formatDuration(duration, en, { style: index % 2 ? "long" : "narrow" }),
  ),
  check: (result, index) => durationTotal(result, "seconds") === Math.floor((amounts[index] ?? 0) / 1000),
  contenders: {
    "`DurationParser`": (text) => parser.parse(text),
    "parse-duration": (text) => parseDuration(text),
  },
};
