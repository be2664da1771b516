import { reject } from "../check/errors.js";
import { oneOf } from "../check/options.js";

/** The duration fields, largest first. */
export const FIELDS = [
  "years",
  "months",
  "weeks",
  "days",
  "hours",
  "minutes",
  "seconds",
  "milliseconds",
  "microseconds",
  "nanoseconds",
] as const;

/** The fields that the time between two dates is counted in by default. */
export const CALENDAR_FIELDS = ["years", "months", "days", "hours", "minutes", "seconds"] as const;

/**
 * The name of a duration field.
 * @example
 * const field: DurationField = "hours";
 */
export type DurationField = (typeof FIELDS)[number];

/**
 * The singular name of a duration field, as parts and `NumberFormatter` use it.
 * @example
 * const unit: DurationUnit = "hour";
 */
export type DurationUnit = Singular<DurationField>;
type Singular<Name> = Name extends `${infer Stem}s` ? Stem : never;

/** Inside the library a unit is its index in FIELDS. */
export type Unit = number;

export const YEARS = 0;
export const MONTHS = 1;
export const WEEKS = 2;
export const DAYS = 3;
export const HOURS = 4;
export const MINUTES = 5;
export const SECONDS = 6;
export const MILLISECONDS = 7;
export const NANOSECONDS = 9;
export const UNIT_COUNT = 10;

/** The unit with this field name, or -1. */
export const unitNamed = (name: unknown): Unit => FIELDS.indexOf(name as DurationField);

/** The singular form of a field's name. */
export const singular = (field: DurationField): DurationUnit => field.slice(0, -1) as DurationUnit;

/** A unit's field name. */
export const nameOf = (unit: Unit): DurationField => FIELDS[unit] as DurationField;

/** A set of units, with the bit `1 << unit` for each. So `set >> unit` has that unit and the smaller ones. */
export type UnitSet = number;

export const ALL_UNITS: UnitSet = 0b11_1111_1111;

/** The smallest unit of a set that is not empty. */
export const smallestOf = (set: UnitSet): Unit => {
  let unit = 0;
  while (set >> unit > 1) unit++;
  return unit;
};

/** The units of a set, largest first. */
export const unitsIn = (set: UnitSet): Unit[] =>
  FIELDS.map((_, unit) => unit).filter((unit) => (set >> unit) & 1);

/** Reads the option `units`. */
export const readUnits = (names: unknown, allowed: readonly DurationField[]): UnitSet => {
  const isArray = Array.isArray(names);
  return (
    (isArray && names.reduce((set, name) => set | (1 << unitNamed(oneOf("units", name, allowed))), 0)) ||
    reject("units", "a non-empty array of field names", names, isArray)
  );
};
