import { reject, rejectValue } from "../check/errors.js";
import { checkObject, isTagged } from "../check/objects.js";
import { readFinite } from "../decimal/read.js";
import { type DurationField, FIELDS, SECONDS, type Unit } from "../locale/units.js";
import { type Duration, zeroValues } from "./duration.js";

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

/** By field name. On interpreters this is several times as fast as searching FIELDS. */
const UNITS = /* @__PURE__ */ FIELDS.reduce<Record<string, Unit | undefined>>((units, name, unit) => {
  units[name] = unit;
  return units;
}, /* @__PURE__ */ Object.create(null));

/** Throws for a key that is no field, since it would be time that goes unprinted. */
export const checkFieldNames = (fields: object): void => {
  Object.keys(fields).forEach((name) => {
    if (UNITS[name] === undefined) reject("A duration's field", `one of ${FIELDS.join(", ")}`, name);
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
  const fields = input as Record<string, unknown>;
  // A literal inherits no field, so its own names are all there is to read.
  const literal = typeof fields === "object" && fields && Object.getPrototypeOf(fields) === Object.prototype;
  const temporal = !literal && isTagged(checkObject("duration", fields), "Temporal.Duration");
  if (!literal && !temporal) checkFieldNames(fields);

  const names: readonly string[] = literal ? Object.getOwnPropertyNames(fields) : FIELDS;
  const values = zeroValues();
  let given = 0;
  let positive = 0;
  let negative = 0;
  let whole = true;
  for (let index = 0, count = names.length; index < count; index++) {
    const name = names[index] as string;
    const unit = UNITS[name];
    const value = fields[name];
    if (unit === undefined) {
      checkFieldNames(fields);
      continue;
    }
    if (typeof value === "number" && (value | 0) === value) {
      values[unit] = value < 0 ? -value : value;
    } else {
      if (value === undefined || value === null) continue;
      values[unit] = readValue(name, value).magnitude;
      whole = false;
    }
    const bit = 1 << unit;
    given |= bit;
    if ((value as number) > 0) positive |= bit;
    else if ((value as number) < 0) negative |= bit;
    if (positive && negative) rejectValue(name, "of the other fields' sign", value);
  }
  const nonZero = positive | negative;
  // A Temporal.Duration has all ten fields, so its zeros are not given.
  if (temporal) given = nonZero || 1 << SECONDS;
  return { negative: negative > 0, given: given || rejectFieldless(), nonZero, values, whole };
};
