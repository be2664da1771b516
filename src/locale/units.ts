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

// Inside the library a unit is its index in FIELDS.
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
export const unitNamed = (name: unknown): number => FIELDS.indexOf(name as DurationField);

/** The singular form of a field's name. */
export const singular = (field: DurationField): DurationUnit => field.slice(0, -1) as DurationUnit;
