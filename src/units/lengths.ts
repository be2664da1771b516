import { reject, rejectValue } from "../check/errors.js";
import type { ByUnit } from "./unit.js";

/**
 * The lengths of the units that are not the same for everyone, for input and output alike.
 * @example
 * const workingTime: LengthOptions = { hoursPerDay: 8, daysPerWeek: 5 };
 * humanize({ hours: 12 }, en, workingTime); // "1 day, 4 hours"
 */
export interface LengthOptions {
  /** The length of a day, such as 8 for working days. Defaults to 24. */
  hoursPerDay?: number | undefined;
  /** The length of a week, such as 5 for working weeks. Defaults to 7. */
  daysPerWeek?: number | undefined;
  /** The length of a month. Defaults to a twelfth of a year. */
  daysPerMonth?: number | undefined;
  /** The length of a year. Defaults to twelve months if `daysPerMonth` is set, or else to 365.2425. */
  daysPerYear?: number | undefined;
}

/** By unit: its length in microseconds, which is a whole number but for a nanosecond's. */
export type Lengths = Readonly<ByUnit<number>>;

const HOUR = 3.6e9;
const GREGORIAN_YEAR = 365.2425;

/** 28 years. Long multiplication and division by more would not be exact in doubles. */
export const MAX_LENGTH = 9e14;

const LENGTH_RULE = "a number that keeps each unit longer than the next, and under 28 years";

/** The length of a unit that an option makes a count of another. It must be longer than the next unit. */
const readLength = (name: string, count: unknown, counted: number, nextUnit: number): number => {
  const isNumber = typeof count === "number";
  const length = isNumber ? Math.round(count * counted) : 0;
  return length > nextUnit && length < MAX_LENGTH ? length : reject(name, LENGTH_RULE, count, isNumber);
};

export const readLengths = (options: LengthOptions): Lengths => {
  const { hoursPerDay = 24, daysPerWeek = 7, daysPerMonth, daysPerYear = GREGORIAN_YEAR } = options;
  const day = readLength("hoursPerDay", hoursPerDay, HOUR, HOUR);
  const week = readLength("daysPerWeek", daysPerWeek, day, day);
  const month =
    daysPerMonth === undefined
      ? readLength("daysPerYear", daysPerYear, day / 12, week)
      : readLength("daysPerMonth", daysPerMonth, day, week);
  const year =
    daysPerMonth === undefined || options.daysPerYear === undefined
      ? 12 * month
      : readLength("daysPerYear", daysPerYear, day, month);
  if (year >= MAX_LENGTH)
    rejectValue(daysPerMonth ? "daysPerMonth" : "daysPerYear", LENGTH_RULE, daysPerMonth ?? daysPerYear);
  return [year, month, week, day, HOUR, 6e7, 1e6, 1e3, 1, 1e-3];
};
