// A text in which each duration stands in brackets with its value: `Bake [10-15 min|10m-15m].`

import { findDurations } from "cldr-duration";

const LETTERS = {
  years: "y",
  months: "mo",
  weeks: "w",
  days: "d",
  hours: "h",
  minutes: "m",
  seconds: "s",
  milliseconds: "ms",
  microseconds: "us",
  nanoseconds: "ns",
};

export const withoutMarks = (marked) => marked.replace(/\[|\|[\w.-]+\]/g, "");

export const printFields = (fields) =>
  Object.entries(fields)
    .filter(([, count]) => count)
    .map(([name, count]) => count + LETTERS[name])
    .join("") || "0";

export const printEnds = ({ from, to }) => [...new Set([from, to].map(printFields))].join("-");

/** A text with what the finder gives marked in it. */
export const mark = (text, locale, options) =>
  findDurations(text, locale, options).reduceRight(
    (result, found) =>
      `${result.slice(0, found.index)}[${text.substr(found.index, found.length)}|${printEnds(found)}]${result.slice(found.index + found.length)}`,
    text,
  );
