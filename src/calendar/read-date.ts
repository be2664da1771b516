import { isObject, reject, rejectValue } from "../check/errors.js";
import { checkText } from "../check/limits.js";
import { isTagged } from "../check/objects.js";
import { hasMethod } from "../check/shapes.js";
import { padDigits } from "../decimal/decimal.js";
import { adviceForDateText, parseDateText } from "./date-text.js";
import { type EpochUnit, fromEpochCount, fromTimestamp } from "./epoch.js";
import { MAX_INSTANT, type Zone } from "./zone.js";

/**
 * The seconds of a timestamp. The object is protobuf's `Long`.
 * @example
 * const seconds: TimestampSeconds = "1700000000";
 */
export type TimestampSeconds = number | bigint | string | { readonly low: number; readonly high: number };

/**
 * A `Date`, a count since 1970, text in ISO 8601 or RFC 2822, a timestamp of Firestore or protobuf, or
 * a date of Temporal, Luxon, moment or Day.js. One without an offset is read in the option `timeZone`.
 * @example
 * const dates: DateInput[] = [new Date(), 1_700_000_000_000, "2008-06-15", "Wed, 17 Jun 2026 11:55 GMT"];
 */
export type DateInput =
  | Date
  | number
  | bigint
  | string
  | { readonly epochMilliseconds: number }
  | { readonly year: number; readonly monthCode: string; readonly day: number }
  | { toJSDate(): Date }
  | { toDate(): Date }
  | { readonly seconds: TimestampSeconds; readonly nanoseconds: number; readonly minutes?: undefined }
  | { readonly _seconds: TimestampSeconds; readonly _nanoseconds: number }
  | {
      readonly seconds: TimestampSeconds;
      readonly nanos: number;
      readonly $typeName?: "google.protobuf.Timestamp";
    };

const pad = (value: unknown, length: number): string => padDigits(`${value || 0}`, length);

/** A plain date of Temporal as ISO 8601 text, or a literal with the same fields. */
const plainDateText = (date: Record<string, unknown>): string => {
  if (hasMethod(date, "toJSON")) return String(date.toJSON());
  // Only the ISO calendar is known here, and it has neither a name nor eras.
  if (date.calendar || date.calendarId || date.era || !(Number(date.year) >= 0 && Number(date.year) < 1e4))
    return "";
  const time = `${pad(date.hour, 2)}:${pad(date.minute, 2)}:${pad(date.second, 2)}.${pad(date.millisecond, 3)}`;
  return `${pad(date.year, 4)}-${String(date.monthCode).slice(1)}-${pad(date.day, 2)}T${time}${date.offset || ""}`;
};

const timeOfDate = (date: unknown): number | undefined =>
  isTagged(date, "Date") ? (date as Date).getTime() : undefined;

/** The epoch milliseconds of a date of any library, NaN for an invalid one, and `undefined` for any other object. */
export const fromDateObject = (date: Record<string, unknown>, zone: Zone): number | undefined => {
  if (hasMethod(date, "toJSDate")) return timeOfDate(date.toJSDate());
  if (hasMethod(date, "toDate")) {
    // The plain dates of @internationalized/date need a zone as the argument.
    return date.calendar && date.era && !date.timeZone ? undefined : timeOfDate(date.toDate());
  }
  if (typeof date.epochMilliseconds === "number") return date.epochMilliseconds;
  if (date.monthCode) return parseDateText(plainDateText(date), zone);
  return timeOfDate(date) ?? fromTimestamp(date);
};

/** 202606171155 is far more likely a date and time than milliseconds in 1976. */
const DATE_AND_TIME = /^(19|20)\d\d(0\d|1[0-2])[0-3]\d[0-2]\d[0-5]\d$/;

const fromText = (name: string, written: string, zone: Zone, epochUnit: EpochUnit | undefined): number => {
  // Mail folds its lines, and text that was copied from a page has no-break spaces. njs can hang on a match at the very end.
  const text = checkText(name, written)
    .trim()
    .replace(/[\s\xa0\u202f]+(?=.)/g, " ");
  // From 1973 to 2286, milliseconds have 12 or 13 digits. No other unit has in those years.
  const unit =
    epochUnit || (/^\d{12,13}$/.test(text) && !DATE_AND_TIME.test(text) ? "milliseconds" : undefined);
  const instant = unit && /^-?[\d.]+$/.test(text) ? fromEpochCount(text, unit) : parseDateText(text, zone);
  return isNaN(instant) ? rejectValue(name, adviceForDateText(text), written) : instant;
};

const toInstant = (
  name: string,
  date: unknown,
  zone: Zone,
  epochUnit: EpochUnit | undefined,
): number | undefined => {
  if (typeof date === "number" || typeof date === "bigint")
    return fromEpochCount(date, epochUnit || "milliseconds");
  if (typeof date === "string") return fromText(name, date, zone, epochUnit);
  return isObject(date) ? fromDateObject(date, zone) : undefined;
};

/** The epoch milliseconds of a date. */
export const readDate = (name: string, date: unknown, zone: Zone, epochUnit?: EpochUnit): number => {
  const instant = typeof date === "number" && !epochUnit ? date : toInstant(name, date, zone, epochUnit);
  if (instant !== undefined && instant <= MAX_INSTANT && instant >= -MAX_INSTANT)
    return instant < 0 ? Math.ceil(instant) : Math.floor(instant);
  const isDate = instant !== undefined;
  return reject(
    name,
    "a valid Date, epoch milliseconds, a timestamp or text such as 2008-06-15",
    isDate && isObject(date) ? instant : date,
    isDate,
  );
};
