import { isObject } from "../check/errors.js";

/**
 * A Luxon, moment or Day.js duration, or protobuf's `Duration`. Each is recognised by its shape.
 * @example
 * const timeout: ForeignDuration = { seconds: "90", nanos: 500_000_000 };
 */
export type ForeignDuration =
  | { toMillis(): number; rescale(): unknown }
  | { asMilliseconds(): number }
  | {
      readonly seconds?: number | bigint | string | { toString(): string } | null | undefined;
      readonly nanos?: number | null | undefined;
    };

type Fields = Record<string, unknown>;

/** What is read of the three libraries' durations. */
interface Library {
  isLuxonDuration?: boolean;
  toObject(): Record<string, number | undefined>;
  toMillis(): number;
  asMilliseconds?: () => number;
  // The getters of moment and Day.js turn long runs of days into months, so their own records are read.
  _months: number;
  _days: number;
  _milliseconds: number;
  $d?: Fields;
}

const ownFields = (duration: Library): Fields | undefined => {
  const { $d: dayjs, _months: months } = duration;
  if (duration.isLuxonDuration) {
    const fields = duration.toObject();
    if (fields.quarters) fields.months = (fields.months || 0) + 3 * fields.quarters;
    delete fields.quarters;
    return fields;
  }
  // Day.js fills in every field when it splits a number of milliseconds.
  if (dayjs) return "years" in dayjs && "milliseconds" in dayjs ? undefined : dayjs;
  if (months === undefined) return undefined;
  const years = (months - (months % 12)) / 12;
  return { years, months: months % 12, days: duration._days, milliseconds: duration._milliseconds };
};

/**
 * Another library's duration as fields; any other object as it is.
 * @param keepsMonths Whether months and years are counted as such. If not, the library says how long they are.
 */
export const fromForeign = (amount: Fields, keepsMonths: boolean): Fields => {
  const { seconds, nanos } = amount;
  if (nanos !== undefined && Object.keys(amount).every((key) => /^(seconds|nanos|\$.*)$/.test(key))) {
    // protobuf.js holds the seconds in a Long.
    return { seconds: isObject(seconds) ? String(seconds) : seconds, nanoseconds: nanos };
  }
  const duration = amount as unknown as Library;
  const milliseconds = duration.isLuxonDuration ? duration.toMillis() : duration.asMilliseconds?.();
  if (milliseconds === undefined) return amount;
  const fields = isFinite(milliseconds) && ownFields(duration);
  return fields && (keepsMonths || !(fields.years || fields.months)) ? fields : { milliseconds };
};
