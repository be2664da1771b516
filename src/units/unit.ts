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
export type DurationUnit =
  | "year"
  | "month"
  | "week"
  | "day"
  | "hour"
  | "minute"
  | "second"
  | "millisecond"
  | "microsecond"
  | "nanosecond";

/** Inside the library a unit is its index in FIELDS. So `a < b` says that a is the larger unit. */
export type Unit = 0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9;

export const YEARS = 0;
export const MONTHS = 1;
export const WEEKS = 2;
export const DAYS = 3;
export const HOURS = 4;
export const MINUTES = 5;
export const SECONDS = 6;
export const MILLISECONDS = 7;
export const MICROSECONDS = 8;
export const NANOSECONDS = 9;

export const UNITS: readonly Unit[] = [0, 1, 2, 3, 4, 5, 6, 7, 8, 9];

/** An array with an item for each unit. */
export type ByUnit<Item> = [Item, Item, Item, Item, Item, Item, Item, Item, Item, Item];

export const mapUnits = <Item>(itemFor: (unit: Unit) => Item): ByUnit<Item> =>
  UNITS.map(itemFor) as ByUnit<Item>;

export const zeroForEachUnit = (): ByUnit<number> => [0, 0, 0, 0, 0, 0, 0, 0, 0, 0];

export const unitNamed = (name: DurationField): Unit => FIELDS.indexOf(name) as Unit;

export const isFieldName = (name: string): name is DurationField =>
  (FIELDS as readonly string[]).indexOf(name) >= 0;

/** The singular form of a field's name. */
export const singular = (field: DurationField): DurationUnit => field.slice(0, -1) as DurationUnit;

/** The next smaller unit after any but nanoseconds. */
export const nextSmaller = (unit: Unit): Unit => (unit + 1) as Unit;
