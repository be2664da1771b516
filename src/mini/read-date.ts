import { DAY, firstDayOf } from "../calendar/days.js";
import { isTagged } from "../check/objects.js";

export const isDate = (date: unknown): date is Date | number =>
  typeof date === "number" || isTagged(date, "Date");

/**
 * The groups are the month, day, hours, minutes, seconds and fraction, and the sign, hours and minutes of an offset.
 * MuJS allows a pattern nine groups and 16 classes, so the year has no group and some classes are written as choices.
 */
const DATE_AND_TIME =
  /^\d{4}-(\d{2})-(\d{2})T([01]\d|2[0-3]):([0-5]\d)(?::([0-5]\d|60)(?:(?:\.|,)(\d{1,9}))?)?(?:Z|(-|\+)([01]\d|2[0-3])(?::?([0-5]\d))?)$/i;

/** Engines differ in the text that `new Date` takes, and most turn 30 February into a day in March. */
const instantOfText = (text: string): number => {
  const match = DATE_AND_TIME.exec(text);
  if (!match) return NaN;
  const part = (group: number): number => +(match[group] || 0);
  const monthIndex = (+text.slice(0, 4) - 1970) * 12 + part(1) - 1;
  const day = firstDayOf(monthIndex) + part(2) - 1;
  if (!part(1) || part(1) > 12 || !part(2) || day >= firstDayOf(monthIndex + 1)) return NaN;
  const offset = (part(8) * 60 + part(9)) * (match[7] === "-" ? -1 : 1);
  // A leap second counts as the one before it.
  const seconds = (part(3) * 60 + part(4) - offset) * 60 + Math.min(part(5), 59);
  return day * DAY + seconds * 1000 + +`${match[6] || ""}000`.slice(0, 3);
};

/** The epoch milliseconds of a `Date`, a number, or ISO 8601 text with an offset; NaN for anything else. */
export const instantOf = (date: unknown): number => {
  if (typeof date === "string") return instantOfText(date);
  return isDate(date) ? new Date(+date).getTime() : NaN;
};
