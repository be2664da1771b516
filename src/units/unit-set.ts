import { UNITS, type Unit, YEARS } from "./unit.js";

declare const isUnitSet: unique symbol;

/** A set of units. It is a number with one bit for each, so it costs nothing to make and can key a cache. */
export type UnitSet = number & { readonly [isUnitSet]: true };

export const NO_UNITS = 0 as UnitSet;
export const ALL_UNITS = 0b11_1111_1111 as UnitSet;

/** How many different sets there are. */
export const SET_COUNT = 1024;

export const only = (unit: Unit): UnitSet => (1 << unit) as UnitSet;

export const hasUnit = (set: UnitSet, unit: Unit): boolean => (set & (1 << unit)) !== 0;

export const withUnit = (set: UnitSet, unit: Unit): UnitSet => (set | (1 << unit)) as UnitSet;

export const setOf = (units: readonly Unit[]): UnitSet => units.reduce(withUnit, NO_UNITS);

export const union = (a: UnitSet, b: UnitSet): UnitSet => (a | b) as UnitSet;

export const intersection = (a: UnitSet, b: UnitSet): UnitSet => (a & b) as UnitSet;

export const difference = (a: UnitSet, b: UnitSet): UnitSet => (a & ~b) as UnitSet;

/** Those of a set that are larger than a unit. */
export const largerThan = (set: UnitSet, unit: Unit): UnitSet => (set & ((1 << unit) - 1)) as UnitSet;

/** Those of a set that are smaller than a unit. */
export const smallerThan = (set: UnitSet, unit: Unit): UnitSet =>
  (set & (ALL_UNITS << (unit + 1))) as UnitSet;

/** A set from a unit on: without the larger ones. */
export const unitsFrom = (set: UnitSet, unit: Unit): UnitSet => (set & (ALL_UNITS << unit)) as UnitSet;

/** A set as far as a unit: without the smaller ones. */
export const unitsThrough = (set: UnitSet, unit: Unit): UnitSet => difference(set, smallerThan(set, unit));

/** The same set, but with a unit in place of any smaller ones. */
export const mergeInto = (set: UnitSet, unit: Unit): UnitSet =>
  unitsFrom(set, unit) ? withUnit(largerThan(set, unit), unit) : set;

/** The units of a set, largest first. */
export const unitsIn = (set: UnitSet): Unit[] => UNITS.filter((unit) => hasUnit(set, unit));

/** Visits the units of a set, largest first, without making an array of them. */
export const forEachUnit = (set: UnitSet, visit: (unit: Unit) => void): void => {
  for (let unit = YEARS; set >> unit; unit++) if (set & (1 << unit)) visit(unit as Unit);
};

/** The `count` largest units of a set. */
export const firstUnits = (set: UnitSet, count: number): UnitSet => setOf(unitsIn(set).slice(0, count));

export const hasSeveral = (set: UnitSet): boolean => (set & (set - 1)) !== 0;

/** The smallest unit of a set that is not empty. */
export const smallestOf = (set: UnitSet): Unit => {
  let unit = YEARS;
  while (set >> (unit + 1)) unit++;
  return unit as Unit;
};

/** The largest unit of a set that is not empty. */
export const largestOf = (set: UnitSet): Unit => unitsIn(set)[0] as Unit;
