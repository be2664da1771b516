import { reject } from "../check/errors.js";
import { add } from "../decimal/add.js";
import { type Decimal, truncate } from "../decimal/decimal.js";
import { divide } from "../decimal/divide.js";
import { NANOSECONDS, type Unit } from "../locale/units.js";

/**
 * The lengths of the units that are not the same for everyone, for input and output alike.
 * @example
 * const workingTime: LengthOptions = { hoursPerDay: 8, daysPerWeek: 5 };
 * humanize({ hours: 12 }, en, workingTime); // "1 day, 4 hours"
 */
export interface LengthOptions {
  /** Defaults to 24. */
  hoursPerDay?: number | undefined;
  /** Defaults to 7. */
  daysPerWeek?: number | undefined;
  /** Defaults to a twelfth of a year. */
  daysPerMonth?: number | undefined;
  /** Defaults to twelve months, or to the Gregorian mean of 365.2425. */
  daysPerYear?: number | undefined;
}

/** By unit: its length in microseconds, which is a whole number but for a nanosecond's. */
export type Lengths = readonly number[];

/** An exact amount of time without its sign, in microseconds. */
export type Time = Decimal;

const HOUR = 3.6e9;
const GREGORIAN_YEAR = 365.2425;

/** 28 years: the most by which `add` and `divide` multiply exactly. */
const MAX_LENGTH = 9e14;

export const readLengths = ({
  hoursPerDay,
  daysPerWeek,
  daysPerMonth,
  daysPerYear,
}: LengthOptions): Lengths => {
  const readLength = (name: string, count: unknown, size: number, smaller: number): number => {
    const isNumber = typeof count === "number";
    const length = isNumber ? Math.round(count * size) : 0;
    return length > smaller && length < MAX_LENGTH
      ? length
      : reject(
          name,
          "a number that keeps each unit longer than the next, and under 28 years",
          count,
          isNumber,
        );
  };
  const day = readLength("hoursPerDay", hoursPerDay === undefined ? 24 : hoursPerDay, HOUR, HOUR);
  const week = readLength("daysPerWeek", daysPerWeek === undefined ? 7 : daysPerWeek, day, day);
  const month =
    daysPerMonth === undefined
      ? readLength("daysPerYear", daysPerYear === undefined ? GREGORIAN_YEAR : daysPerYear, day / 12, week)
      : readLength("daysPerMonth", daysPerMonth, day, week);
  const year =
    daysPerMonth === undefined || daysPerYear === undefined
      ? readLength("The months in a year", 12, month, month)
      : readLength("daysPerYear", daysPerYear, day, month);
  return [year, month, week, day, HOUR, 6e7, 1e6, 1e3, 1, 1e-3];
};

const factorOf = (unit: Unit, lengths: Lengths): number => Math.ceil(lengths[unit] as number);
const shiftOf = (unit: Unit): number => (unit === NANOSECONDS ? 3 : 0);

/** The time that a count of a unit takes. */
export const timeOf = (count: Decimal, unit: Unit, lengths: Lengths): Time =>
  add("0", count, factorOf(unit, lengths), shiftOf(unit));

/** A time as a count of a unit; see `divide` for the places. */
export const inUnit = (time: Time, unit: Unit, lengths: Lengths, extraPlaces = 0): Decimal =>
  divide(time, factorOf(unit, lengths), shiftOf(unit), extraPlaces);

/**
 * No length has more than 15 digits, so this many more places reach a quotient's first significant
 * digit and the one after it, and the end of one that ends.
 */
export const GUARD_PLACES = 16;

/** How many whole ones of a unit fit in a time. */
export const wholeUnits = (time: Time, unit: Unit, lengths: Lengths): Decimal =>
  truncate(inUnit(time, unit, lengths));
