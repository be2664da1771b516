import { isObject } from "../check/errors.js";
import { fromLong, hasMethod, isForeignDate, isZeroInterval } from "../check/shapes.js";
import { fieldValuesOf } from "../fields/field-values.js";
import type { LengthOptions } from "../units/lengths.js";
import { type DurationField, MONTHS, WEEKS, YEARS } from "../units/unit.js";
import { hasUnit, largerThan } from "../units/unit-set.js";
import { readMeasures } from "./measures.js";
import type { AmountSettings } from "./settings.js";
import type { Terms } from "./terms.js";

/**
 * A Luxon, moment or Day.js duration, or protobuf's `Duration`. Each is recognised by its shape.
 * @example
 * const timeout: ForeignDuration = { seconds: "90", nanos: 500_000_000 };
 */
export type ForeignDuration =
  | { toMillis(): number; rescale(): unknown }
  | { as(unit: "milliseconds"): number; shiftTo(): unknown }
  | { asMilliseconds(): number }
  | {
      readonly seconds?:
        | number
        | bigint
        | string
        | { low: number; high: number }
        | { toString(): string }
        | null
        | undefined;
      readonly nanos?: number | null | undefined;
    };

type Fields = { [Field in DurationField | "quarters"]?: number };

/** What is read of the three libraries' durations. The getters of moment and Day.js turn long runs of days into months. */
interface Internals {
  // Luxon
  toObject(): Fields;
  toMillis?(): number;
  as(unit: "milliseconds"): number;
  matrix?: Record<"years" | "months" | "weeks" | "days", { milliseconds: number }>;
  // Day.js
  $d?: Fields;
  // moment
  _months?: number;
  _days: number;
  _milliseconds: number;
}

/** A duration as its library has it. Without fields, it is only elapsed time. */
interface LibraryDuration {
  readonly fields?: Fields | undefined;
  readonly lengths: LengthOptions;
}

const readLibrary = (duration: Internals): LibraryDuration => {
  const { matrix, $d: dayjs, _months: months } = duration;
  if (matrix) {
    const fields = duration.toObject();
    if (fields.quarters) fields.months = (fields.months || 0) + 3 * fields.quarters;
    const day = matrix.days.milliseconds;
    const lengths = {
      hoursPerDay: day / 3600000,
      daysPerWeek: matrix.weeks.milliseconds / day,
      daysPerMonth: matrix.months.milliseconds / day,
      daysPerYear: matrix.years.milliseconds / day,
    };
    return { fields, lengths };
  }
  if (dayjs) {
    // From a count, Day.js makes these seven fields, and forgets the count's unit.
    const isCount = Object.keys(dayjs).join() === "years,months,days,hours,minutes,seconds,milliseconds";
    return { fields: isCount ? undefined : dayjs, lengths: { daysPerYear: 365 } };
  }
  if (months === undefined) return { lengths: {} };
  const years = (months - (months % 12)) / 12;
  const fields = { years, months: months % 12, days: duration._days, milliseconds: duration._milliseconds };
  return { fields, lengths: {} };
};

/** Whether months or years stand among fields of both signs. Only the library's own lengths give that a sum. */
const mixesSigns = ({ years = 0, months = 0 }: Fields, values: readonly unknown[]): boolean => {
  const signs = values
    .slice(WEEKS)
    .concat(years * 12 + months)
    .map(Number);
  return signs.some((sign) => sign > 0) && signs.some((sign) => sign < 0);
};

const libraryTerms = (duration: Internals, milliseconds: number, settings: AmountSettings): Terms => {
  const { fields, lengths } = readLibrary(duration);
  const { setsLengths, resultUnits } = settings;
  const elapsed = (): Terms => ({
    values: fieldValuesOf({ milliseconds }),
    measures: setsLengths ? settings.measures : readMeasures(lengths),
  });
  if (!fields || !isFinite(milliseconds)) return elapsed();
  const values = fieldValuesOf(fields);
  if (setsLengths) return { values, measures: settings.measures };

  const { years, months } = fields;
  if ((years || months) && (!largerThan(resultUnits, WEEKS) || mixesSigns(fields, values))) return elapsed();
  // Luxon's year is 365 days and its month 30, and yet it makes twelve months one year.
  const convertsMonths = (months && hasUnit(resultUnits, YEARS)) || (years && hasUnit(resultUnits, MONTHS));
  const { hoursPerDay, daysPerWeek, daysPerMonth } = lengths;
  const ownMeasures = readMeasures(lengths);
  return convertsMonths && daysPerMonth
    ? { values, measures: readMeasures({ hoursPerDay, daysPerWeek, daysPerMonth }), ownMeasures }
    : { values, measures: ownMeasures };
};

/** The terms of another library's duration; `undefined` for any other object. */
export const foreignTerms = (
  amount: Record<string, unknown>,
  settings: AmountSettings,
): Terms | undefined => {
  const duration = amount as object as Internals;
  // Firestore's timestamps have `toMillis` too, and Luxon's first versions lack it.
  if (hasMethod(amount, "rescale") || hasMethod(amount, "shiftTo"))
    return libraryTerms(duration, duration.toMillis?.() ?? duration.as("milliseconds"), settings);
  if (hasMethod(amount, "asMilliseconds"))
    return libraryTerms(duration, Number(amount.asMilliseconds()), settings);

  const { seconds, nanos } = amount;
  const { measures } = settings;
  const isProtobuf =
    ("nanos" in amount || isObject(seconds) || amount.$typeName) &&
    Object.keys(amount).every((key) => /^(seconds|nanos|\$.*)$/.test(key)) &&
    !isForeignDate(amount);
  if (isProtobuf)
    return { values: fieldValuesOf({ seconds: fromLong(seconds), nanoseconds: nanos }), measures };
  return isZeroInterval(amount) ? { values: [], measures } : undefined;
};
