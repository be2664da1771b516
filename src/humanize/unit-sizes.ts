import { add } from "../decimal/add.js";
import type { Decimal } from "../decimal/decimal.js";
import { divide } from "../decimal/divide.js";

// A unit is FACTORS[unit] ÷ 10^SHIFTS[unit] seconds. A year is the Gregorian mean, and a month a twelfth of it.
const FACTORS = [31556952, 2629746, 604800, 86400, 3600, 60, 1, 1, 1, 1];
const SHIFTS = [0, 0, 0, 0, 0, 0, 0, 3, 6, 9];

/** How many of one unit make another. It is exact wherever it is a whole number. */
export const sizeIn = (unit: number, other: number): number => {
  const shift = (SHIFTS[other] as number) - (SHIFTS[unit] as number);
  return ((FACTORS[unit] as number) * 10 ** shift) / (FACTORS[other] as number);
};

/** Adds a count of a unit to an amount of seconds, or takes it away. */
export const addUnits = (seconds: Decimal, count: Decimal, unit: number, sign: 1 | -1): Decimal =>
  add(seconds, count, sign * (FACTORS[unit] as number), SHIFTS[unit]);

/** An amount of seconds in another unit; see `divide` for the places. */
export const inUnit = (seconds: Decimal, unit: number, extraPlaces: number): Decimal =>
  divide(seconds, FACTORS[unit] as number, SHIFTS[unit] as number, extraPlaces);
