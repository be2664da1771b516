// Takes the fields out of a caller's object.

import { reject } from "../check/errors.js";
import { type DurationField, FIELDS, isFieldName } from "../units/unit.js";

/**
 * A duration by its fields. One that is `undefined` or `null` is not given.
 * A `Temporal.Duration` fits this type.
 * @example
 * const fields: DurationFields = { hours: 2, minutes: 4 };
 */
export type DurationFields = {
  readonly [Field in DurationField]?: number | bigint | null | undefined;
};

/** Whether an object is a literal of any realm, or has no prototype. */
export const isClassless = (value: object): boolean =>
  !Object.getPrototypeOf(Object.getPrototypeOf(value) || Object.prototype);

/** Throws for a key that is no field, since it would be time that goes unprinted. */
export const checkFieldNames = (fields: object): void => {
  Object.keys(fields).forEach((name, _index, names) => {
    if (isFieldName(name)) return;
    if (isClassless(fields) || Array.isArray(fields) || names.some(isFieldName))
      reject("A duration's field", `one of ${FIELDS.join(", ")}`, name);
    // The keys of a js-joda Duration or a protobuf message are its own affair, and no misspelt fields.
    throw new TypeError("The duration is of a class that cannot be read; convert it to fields such as hours");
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

/** An object's own names. MicroQuickJS lacks the first function, and all of its properties are enumerable. */
const ownNamesOf = Object.getOwnPropertyNames || Object.keys;

/**
 * How many names an object literal has; `Infinity` for any other object. A literal inherits nothing,
 * so one that has given as many fields needs no further check.
 */
export const literalNameCount = (fields: object): number =>
  Object.getPrototypeOf(fields) === Object.prototype ? ownNamesOf(fields).length : Infinity;
