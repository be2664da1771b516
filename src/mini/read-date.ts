import { DAY, firstDayOf } from "../calendar/days.js";
import { isTagged } from "../check/objects.js";

export const isDate = (date: unknown): date is Date | number =>
  typeof date === "number" || isTagged(date, "Date");

/**
 * The groups are the year, month, day, hours, minutes, seconds and fraction, and the sign, hours and minutes of an
 * offset. Some classes are written as choices, since MuJS allows a pattern no more than 16.
 */
const DATE_AND_TIME =
  /^(\d{4})-(\d{2})-(\d{2})T([01]\d|2[0-3]):([0-5]\d)(?::([0-5]\d|60)(?:(?:\.|,)(\d{1,9}))?)?(?:Z|(-|\+)([01]\d|2[0-3])(?::?([0-5]\d))?)$/i;

/** Engines differ in the text that `new Date` takes, and most turn 30 February into a day in March. */
const instantOfText = (text: string): number => {
  const match = DATE_AND_TIME.exec(text);
  if (!match) return NaN;
  const part = (group: number): number => +(match[group] || 0);
  const monthIndex = (part(1) - 1970) * 12 + part(2) - 1;
  const day = firstDayOf(monthIndex) + part(3) - 1;
  if (!part(2) || part(2) > 12 || !part(3) || day >= firstDayOf(monthIndex + 1)) return NaN;
  const offset = (part(9) * 60 + part(10)) * (match[8] === "-" ? -1 : 1);
  // A leap second counts as the one before it.
  const seconds = (part(4) * 60 + part(5) - offset) * 60 + Math.min(part(6), 59);
  return day * DAY + seconds * 1000 + +`${match[7] || ""}000`.slice(0, 3);
};

/** The epoch milliseconds of a `Date`, a number, or ISO 8601 text with an offset; NaN for anything else. */
export const instantOf = (date: unknown): number => {
  if (typeof date === "string") return instantOfText(date);
  return isDate(date) ? new Date(+date).getTime() : NaN;
};
