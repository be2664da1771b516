import { isObject, reject } from "../check/errors.js";
import { hostZone, withinDates, type Zone } from "./zone.js";

/**
 * `local`, `UTC`, an offset such as `+05:30`, a function from epoch milliseconds to the minutes east
 * of UTC, or a zoned date of Temporal, Luxon, moment-timezone or date-fns, whose zone is then used.
 * @example
 * const zones: TimeZoneInput[] = ["UTC", "+05:30", () => 330];
 */
export type TimeZoneInput =
  | string
  | ((epochMilliseconds: number) => number)
  | { readonly timeZoneId: string; readonly epochMilliseconds: number; toInstant(): unknown }
  | { readonly zone: { offset(epochMilliseconds: number): number }; toJSDate(): Date }
  | { tz(): string | undefined; utcOffset(): number; isLocal(): boolean }
  | (Date & { readonly timeZone?: string | undefined; withTimeZone(timeZone: string): unknown });

/** What is read of the libraries' dates. */
interface ZonedInternals {
  // Temporal
  timeZoneId?: string;
  toInstant?(): {
    constructor: {
      fromEpochMilliseconds(instant: number): {
        toZonedDateTimeISO(id: string): { offsetNanoseconds: number };
      };
    };
  };
  // Luxon
  zone?: { type?: string; name?: string; offset?(instant: number): number };
  isValid?: unknown;
  // date-fns
  timeZone?: string;
  withTimeZone?(timeZone: string | undefined): Date;
  // moment
  _z?: { name: string; utcOffset(instant: number): number } | null;
  isLocal?(): boolean;
  utcOffset?(): number;
}

/** The milliseconds of `Z`, `UTC`, `GMT`, `+05`, `+0530`, `+05:30`, `+00:09:21` or `GMT+0530`, or else NaN. */
export const readOffset = (text: string): number => {
  const match = /^(?:z|utc?|gmt)$|^(?:utc|gmt)?([-+])([01]\d|2[0-3])(?::?([0-5]\d)(?::?([0-5]\d))?)?$/i.exec(
    text,
  );
  if (!match) return NaN;
  const seconds = (+(match[2] || 0) * 60 + +(match[3] || 0)) * 60 + +(match[4] || 0);
  return (match[1] === "-" ? -seconds : seconds) * 1000;
};

const zoneFromMinutes =
  (minutesAt: (instant: number) => unknown): Zone =>
  (instant) => {
    const minutes = minutesAt(withinDates(instant));
    const isNumber = typeof minutes === "number";
    return isNumber && Math.abs(minutes) < 1440
      ? Math.round(minutes * 60000)
      : reject("timeZone", "a function that returns the minutes east of UTC", minutes, isNumber);
  };

const zoneOfDate = (date: ZonedInternals): Zone | undefined => {
  const { timeZoneId, zone: luxon, _z: moment } = date;
  const Instant = timeZoneId && date.toInstant?.().constructor;
  if (Instant) {
    return zoneFromMinutes(
      (instant) =>
        Instant.fromEpochMilliseconds(instant).toZonedDateTimeISO(timeZoneId).offsetNanoseconds / 6e10,
    );
  }
  if (date.withTimeZone) {
    const TZDate = date.constructor as new (instant: number, zone?: string) => Date;
    return isNaN(+date)
      ? undefined
      : zoneFromMinutes((instant) => -new TZDate(instant, date.timeZone).getTimezoneOffset());
  }
  // Luxon gives a date the host's zone in place of one that is misspelt, and makes it invalid.
  if (date.isValid === false) return undefined;
  if (luxon?.offset) return zoneFromMinutes((instant) => luxon.offset?.(instant));
  // moment-timezone counts west of UTC.
  if (moment) return zoneFromMinutes((instant) => -moment.utcOffset(instant));
  if (!date.isLocal) return undefined;
  return date.isLocal() ? hostZone : zoneFromMinutes(() => date.utcOffset?.());
};

const zoneOfText = (text: string): Zone | undefined => {
  if (text === "local") return hostZone;
  // `Etc/GMT+05` would mean five hours west, so only the names without an offset may have that prefix.
  const offset = readOffset(text.replace(/^etc\/(?=\D+$)/i, ""));
  return isNaN(offset) ? undefined : () => offset;
};

/** Reads the option `timeZone`, or gives `undefined` where it is not set. */
export const readZone = (option: unknown): Zone | undefined => {
  if (option === undefined) return undefined;
  if (typeof option === "function") return zoneFromMinutes((instant) => option(instant));
  const isText = typeof option === "string";
  return (
    (isText ? zoneOfText(option) : isObject(option) && zoneOfDate(option)) ||
    reject(
      "timeZone",
      "local, UTC, an offset such as +05:30, a valid zoned date of Temporal, Luxon, moment or date-fns, or a function that returns the minutes east of UTC",
      option,
      isText,
    )
  );
};

const zoneNameOf = ({ timeZoneId, timeZone, withTimeZone, zone, _z }: ZonedInternals): string | undefined =>
  timeZoneId || (withTimeZone && timeZone) || (zone?.type === "iana" ? zone.name : _z?.name);

/** The zone where the option is not set: the named one that both dates carry, other than UTC, or else the host's. */
export const defaultZone = (a: unknown, b: unknown): Zone => {
  if (typeof a !== "object" || typeof b !== "object" || !a || !b) return hostZone;
  const name = zoneNameOf(a);
  const isShared = name && name === zoneNameOf(b) && !/^([-+]|(etc\/)?(utc|gmt)$)/i.test(name);
  return (isShared && zoneOfDate(a)) || hostZone;
};
