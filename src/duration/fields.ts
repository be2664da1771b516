import { reject, rejectValue } from "../check/errors.js";
import { checkObject, isTagged } from "../check/objects.js";
import { readFinite } from "../decimal/read.js";
import { type DurationField, FIELDS, nameOf, SECONDS, UNIT_COUNT, unitNamed } from "../locale/units.js";
import type { Duration } from "./duration.js";

/**
 * A duration by its fields. One that is `undefined` or `null` is not given.
 * A `Temporal.Duration` fits this type.
 * @example
 * const fields: DurationFields = { hours: 2, minutes: 4 };
 */
export type DurationFields = {
  readonly [Field in DurationField]?: number | bigint | null | undefined;
};

/** A caller's fields, read. */
export interface Fields extends Duration {
  /** Set if every one is sure to be a whole number. */
  readonly whole: boolean;
}

/** Throws for a key that is no field, since it would be time that goes unprinted. */
export const checkFieldNames = (fields: object): void => {
  Object.keys(fields).forEach((name) => {
    if (unitNamed(name) < 0) reject("A duration's field", `one of ${FIELDS.join(", ")}`, name);
  });
};

/** Throws for an object that has no field. */
export function rejectFieldless(): never {
  throw new TypeError("The duration has no field; for a Date, use durationBetween or formatRelative");
}

/**
 * Reads fields of one sign.
 * @param readValue Reads any value but a small whole number.
 */
export const readFields = (input: unknown, readValue = readFinite): Fields => {
  const fields = (
    typeof input === "object" && input ? input : checkObject("duration", input)
  ) as DurationFields;
  // Compiling engines read a property that is spelled out several times as fast as one that is looked up.
  const values: unknown[] = [
    fields.years,
    fields.months,
    fields.weeks,
    fields.days,
    fields.hours,
    fields.minutes,
    fields.seconds,
    fields.milliseconds,
    fields.microseconds,
    fields.nanoseconds,
  ];
  // A literal inherits nothing, so once it has given a field for each of its names, it has no other.
  let namesLeft =
    Object.getPrototypeOf(fields) === Object.prototype ? Object.getOwnPropertyNames(fields).length : -1;
  let given = 0;
  let positive = 0;
  let negative = 0;
  let whole = true;
  for (let unit = 0; namesLeft && unit < UNIT_COUNT; unit++) {
    const value = values[unit];
    if (value === undefined || value === null) continue;
    if (typeof value !== "number" || (value | 0) !== value) {
      values[unit] = readValue(nameOf(unit), value).magnitude;
      whole = false;
    } else if (value < 0) values[unit] = -value;
    const bit = 1 << unit;
    given |= bit;
    if ((value as number) > 0) positive |= bit;
    else if ((value as number) < 0) negative |= bit;
    if (positive && negative) rejectValue(nameOf(unit), "of the other fields' sign", value);
    namesLeft--;
  }
  const nonZero = positive | negative;
  if (namesLeft) {
    // A Temporal.Duration has all ten fields, so its zeros are not given.
    if (isTagged(fields, "Temporal.Duration")) given = nonZero || 1 << SECONDS;
    else checkFieldNames(fields);
  }
  return {
    negative: negative > 0,
    given: given || rejectFieldless(),
    nonZero,
    values: values as Duration["values"],
    whole,
  };
};
