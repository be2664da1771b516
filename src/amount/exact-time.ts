import { multiply } from "../decimal/add.js";
import { type Decimal, shiftPoint, truncate } from "../decimal/decimal.js";
import { divide } from "../decimal/divide.js";
import type { Lengths } from "../units/lengths.js";
import { NANOSECONDS, type Unit } from "../units/unit.js";

/** An exact amount of time without its sign, in microseconds. */
export type ExactTime = Decimal;

/** The time that a count of a unit takes. */
export const timeOf = (count: Decimal, unit: Unit, lengths: Lengths): ExactTime =>
  unit === NANOSECONDS ? shiftPoint(count, -3) : multiply(count, lengths[unit]);

/** A time as a count of a unit; see `divide` for the places. */
export const inUnit = (time: ExactTime, unit: Unit, lengths: Lengths, extraPlaces = 0): Decimal =>
  unit === NANOSECONDS
    ? divide(shiftPoint(time, 3), 1, extraPlaces)
    : divide(time, lengths[unit], extraPlaces);

/** No length has more than 15 digits, so this many more places reach a quotient's first two significant digits. */
export const GUARD_PLACES = 16;

/** How many whole ones of a unit fit in a time. */
export const wholeUnits = (time: ExactTime, unit: Unit, lengths: Lengths): Decimal =>
  truncate(inUnit(time, unit, lengths));
