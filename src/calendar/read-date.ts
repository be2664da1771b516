import { isObject, reject } from "../check/errors.js";
import { isTagged } from "../check/objects.js";
import { DAY, firstDayOf } from "./days.js";
import { instantAt, MAX_INSTANT, readOffset, type Zone } from "./zone.js";

/**
 * A `Date`, epoch milliseconds, an ISO 8601 date or date-time, or a date of Temporal, Luxon, moment
 * or Day.js. One without an offset is read in the option `timeZone`.
 * @example
 * const dates: DateInput[] = [new Date(), 1_700_000_000_000, "2008-06-15", "2008-06-15T12:00+02:00"];
 */
export type DateInput =
  | Date
  | number
  | string
  | { readonly epochMilliseconds: number }
  | { readonly year: number; readonly monthCode: string; readonly day: number }
  | { toJSDate(): Date }
  | { toDate(): Date };

/**
 * Temporal may add a calendar, which changes nothing, and after an offset a zone. Some classes are
 * written as choices, since MuJS allows a pattern no more than 16.
 */
const ISO_DATE =
  /^(\d{4}|(?:-|\+)\d{6})-(0[1-9]|1[0-2])-(\d{2})(?:(?:T| )([01]\d|2[0-3])(?::([0-5]\d)(?::([0-5]\d)(?:(?:\.|,)(\d{1,9}))?)?)?(?:(z|(?:-|\+)[\d:]+)(?:\[[^=\]]+\])?)?)?(?:\[u-ca=[\w-]+\])?$/i;

/** The instant of an ISO 8601 date, or NaN. */
const parseIsoDate = (text: string, zone: Zone): number => {
  const match = ISO_DATE.exec(text.trim());
  if (!match) return NaN;
  const numberAt = (group: number): number => parseInt(match[group] || "0", 10);
  const month = (numberAt(1) - 1970) * 12 + numberAt(2) - 1;
  const day = firstDayOf(month) + numberAt(3) - 1;
  if (!numberAt(3) || day >= firstDayOf(month + 1)) return NaN;
  const milliseconds = +`${match[7] || ""}000`.slice(0, 3);
  const wall = day * DAY + ((numberAt(4) * 60 + numberAt(5)) * 60 + numberAt(6)) * 1000 + milliseconds;
  return instantAt(wall, match[8] ? readOffset(match[8]) : zone);
};

/** A date of any library as epoch milliseconds or ISO text. */
const unwrap = (date: Record<string, unknown>): unknown => {
  if (date.toDate || date.toJSDate || isTagged(date, "Date")) return +date;
  return date.epochMilliseconds ?? (date.monthCode ? String(date) : date);
};

/** The epoch milliseconds of a date. */
export const readDate = (name: string, date: unknown, zone: Zone): number => {
  const value = typeof date !== "number" && isObject(date) ? unwrap(date) : date;
  const instant = typeof value === "string" ? parseIsoDate(value, zone) : value;
  const isNumber = typeof instant === "number";
  return isNumber && Math.abs(instant) <= MAX_INSTANT
    ? instant - (instant % 1)
    : reject(
        name,
        "a valid Date, epoch milliseconds or an ISO 8601 date such as 2008-06-15",
        value,
        isNumber,
      );
};
