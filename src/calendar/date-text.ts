// Engines differ in the text that `new Date` takes, so it is read here. Some classes in these patterns
// are written as choices, since MuJS allows a pattern no more than 16.

import { readSignedInteger } from "../decimal/double-text.js";
import { DAY, firstDayOf } from "./days.js";
import { readOffset } from "./read-zone.js";
import { instantAt, type Zone } from "./zone.js";

/** The groups are the year, month and day of 2026-06-17, 2026/6/17 and 20260617T, and then the rest. */
const NUMERIC_DATES = [
  /^(\d{4}|[-+]\d{6})-(\d\d)-(\d\d)(?:[t ](?!\d{3})(.+))?$/i,
  /^(\d{4})\/(\d\d?)\/(\d\d?)(?:[t ](?!\d{3})(.+))?$/i,
  /^(\d{4})-?(\d\d)-?(\d\d)t(.+)$/i,
];

/** Hours, minutes, seconds and a fraction, with colons or without, and then the rest. */
const TIME = /^([01]\d|2[0-3]|\d(?=:))(?::?([0-5]\d)(?::?([0-5]\d|60)(?:(?:\.|,)(\d{1,9}))?)?)? ?(.*)$/;

/** An offset, and any name after it: `+0200 CEST` or `+0300 +03` in Go, `+02:00[Europe/Paris]` in Temporal. Postgres's `BC` is no name. */
const OFFSET_AND_NAME = /^([^ [(]+)(?: ?\[[^=\]]+\]| \(.+\)| (?!(?:[ap]m|bce?)$)[a-z][\w/+-]+| [-+]\d+)?$/i;

/** Temporal may add a calendar or another note, and Go a monotonic clock's reading. Neither changes the instant. */
const SUFFIX = /(?:\[(?:!u-ca|[a-z-]{1,9})=[\w-]{1,40}\]){1,3}$| m=[-+][\d.]{1,30}$/;

/** RFC 2822 and HTTP, as in `Wed, 17 Jun 2026 11:55 GMT`. The groups are the day, month, year and the rest. */
const DAY_FIRST = /^(?:[a-z]+,? ?)?(\d\d?)(?: |-)([a-z]{3})(?: |-)(\d{4}|\d\d) (\d\d?:.*)$/i;

/** `Date#toString`, git and Twitter, which differ in where the year stands. The groups are the month, day and the rest. */
const MONTH_FIRST = /^(?:[a-z]{3},? ?)?([a-z]{3}) (\d\d?) (.*)$/i;

const MONTH_NAMES = "jan feb mar apr may jun jul aug sep oct nov dec";

/** RFC 2822's names for the zones of the United States. Elsewhere the same names mean other zones. */
const US_OFFSETS: Readonly<Record<string, string | undefined>> = {
  EDT: "-04",
  EST: "-05",
  CDT: "-05",
  CST: "-06",
  MDT: "-06",
  MST: "-07",
  PDT: "-07",
  PST: "-08",
};

/**
 * The instant of a calendar date and the text after it, or NaN.
 * @param zone For a time without an offset. Where there is none, such a time is refused.
 */
const instantOf = (year: number, month: number, dayOfMonth: number, rest: string, zone?: Zone): number => {
  const monthIndex = (year - 1970) * 12 + month - 1;
  const day = firstDayOf(monthIndex) + dayOfMonth - 1;
  const time = TIME.exec(rest || "00");
  if (!time || month < 1 || month > 12 || !dayOfMonth || day >= firstDayOf(monthIndex + 1)) return NaN;
  // A leap second counts as the one before it.
  const seconds = (+(time[1] || 0) * 60 + +(time[2] || 0)) * 60 + Math.min(+(time[3] || 0), 59);
  const wall = day * DAY + seconds * 1000 + +`${time[4] || ""}000`.slice(0, 3);
  if (!time[5]) return zone ? instantAt(wall, zone) : NaN;
  const offset = OFFSET_AND_NAME.exec(time[5]);
  // In `UTC +02`, the second word is the offset and no name.
  if (!offset || /^[a-z]+ [-+]/i.test(time[5])) return NaN;
  const written = offset[1] || "";
  return wall - readOffset((!zone && US_OFFSETS[written.toUpperCase()]) || written);
};

const withMonthName = (year = "", month = "", day = "", rest = ""): number => {
  // RFC 2822 puts two digits between 1950 and 2049.
  const century = +year < 50 ? 2000 : 1900;
  const monthNumber = MONTH_NAMES.split(" ").indexOf(month.toLowerCase()) + 1;
  return instantOf(year.length > 2 ? +year : century + +year, monthNumber, +day, rest);
};

/** The instant of a date in any of the forms that systems write, or NaN. */
export const parseDateText = (written: string, zone: Zone): number => {
  const text = written.replace(SUFFIX, "");
  for (let index = 0, form = NUMERIC_DATES[0]; form; form = NUMERIC_DATES[++index]) {
    const date = form.exec(text);
    if (date)
      return instantOf(
        readSignedInteger(date[1] || ""),
        +(date[2] || 0),
        +(date[3] || 0),
        date[4] || "",
        zone,
      );
  }
  const dayFirst = DAY_FIRST.exec(text);
  if (dayFirst) return withMonthName(dayFirst[3], dayFirst[2], dayFirst[1], dayFirst[4]);
  const monthFirst = MONTH_FIRST.exec(text);
  const words = monthFirst?.[3]?.split(" ") || [];
  const year = words.filter((word) => /^\d{4}$/.test(word))[0];
  const rest = words.filter((word) => word !== year).join(" ");
  return monthFirst && year ? withMonthName(year, monthFirst[1], monthFirst[2], rest) : NaN;
};

/** What a text that is no date should have been, for the error. */
export const adviceForDateText = (text: string): string => {
  if (/^-?\d+(\.\d+)?$/.test(text)) return "written with dashes, or have epochUnit say what its digits count";
  if (/^\d\d?[-/.]\d\d?[-/.]\d/.test(text))
    return "written year first, since the order of day and month differs by country";
  if (/:\d\d [a-z]{3,5}( \d{4})?$/i.test(text) && !/ (utc|gmt)/i.test(text))
    return "a valid date with a numeric offset, since one name can mean several zones";
  return "a valid date in ISO 8601, such as 2008-06-15, or in RFC 2822 with its offset";
};
