import { reject, rejectValue } from "../check/errors.js";
import { checkObject, isTagged } from "../check/objects.js";
import { isForeignDate } from "../check/shapes.js";
import type { readFinite } from "../decimal/read.js";
import type { Duration } from "../print/duration.js";
import { type DurationField, FIELDS, isFieldName, SECONDS, type Unit } from "../units/unit.js";
import { largestOf, only, type UnitSet } from "../units/unit-set.js";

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
export interface GivenFields extends Duration {
  /** Set if every one is sure to be a whole number. */
  readonly whole: boolean;
}

/** Throws for a key that is no field, since it would be time that goes unprinted. */
export const checkFieldNames = (fields: object): void => {
  Object.keys(fields).forEach((name) => {
    if (!isFieldName(name)) reject("A duration's field", `one of ${FIELDS.join(", ")}`, name);
  });
};

/** Throws for an object that has no field. */
export function rejectFieldless(): never {
  throw new TypeError("The duration has no field; for a Date, use durationBetween or formatRelative");
}

/**
 * An object's fields by unit. Engines read a property that is spelled out much faster than one that
 * is looked up, and Hermes is slow to find that one is missing.
 * @param nameCount If the usual four fields make up this many, the object has no others to read.
 */
export const fieldValuesOf = (
  fields: { readonly [Field in DurationField]?: unknown },
  nameCount?: number,
): unknown[] => {
  const { days, hours, minutes, seconds } = fields;
  const usualCount =
    (days === undefined ? 0 : 1) +
    (hours === undefined ? 0 : 1) +
    (minutes === undefined ? 0 : 1) +
    (seconds === undefined ? 0 : 1);
  if (usualCount === nameCount) return [undefined, undefined, undefined, days, hours, minutes, seconds];
  const { years, months, weeks, milliseconds, microseconds, nanoseconds } = fields;
  return [years, months, weeks, days, hours, minutes, seconds, milliseconds, microseconds, nanoseconds];
};

/**
 * How many names an object literal has; `Infinity` for any other object. A literal inherits nothing,
 * so one that has given as many fields needs no further check.
 */
export const literalNameCount = (fields: object): number =>
  Object.getPrototypeOf(fields) === Object.prototype ? Object.getOwnPropertyNames(fields).length : Infinity;

/**
 * Reads fields of one sign.
 * @param readValue Reads any value but a small whole number.
 */
export const readFields = (input: unknown, readValue: typeof readFinite): GivenFields => {
  const fields = typeof input === "object" && input ? input : checkObject("duration", input);
  let namesLeft = literalNameCount(fields);
  const values = fieldValuesOf(fields, namesLeft);
  // This loop is most of the time of a call, so it sets the bits of its unit sets itself.
  let given = 0;
  let positive = 0;
  let negative = 0;
  let whole = true;
  for (let unit = values.length - 1; namesLeft && unit >= 0; unit--) {
    const value = values[unit] as number | null | undefined;
    if (value === undefined || value === null) continue;
    namesLeft--;
    const bit = 1 << unit;
    given |= bit;
    if (typeof value !== "number" || (value | 0) !== value) {
      values[unit] = readValue(FIELDS[unit as Unit], value).magnitude;
      whole = false;
    } else if (value < 0) values[unit] = -value;
    if (value > 0) positive |= bit;
    else if (value < 0) negative |= bit;
  }
  if (positive && negative) {
    const name = FIELDS[Math.max(largestOf(positive as UnitSet), largestOf(negative as UnitSet)) as Unit];
    rejectValue(name, "of the other fields' sign", (fields as DurationFields)[name]);
  }
  const nonZero = positive | negative;
  if (namesLeft) {
    // A Temporal.Duration has all ten fields, so its zeros are not given.
    if (isTagged(fields, "Temporal.Duration")) given = nonZero || only(SECONDS);
    else if (isForeignDate(fields as Record<string, unknown>)) rejectFieldless();
    else checkFieldNames(fields);
  }
  if (!given) rejectFieldless();
  return {
    negative: negative > 0,
    given: given as UnitSet,
    nonZero: nonZero as UnitSet,
    values: values as Duration["values"],
    whole,
  };
};
