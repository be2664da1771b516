import { checkObject, reject, rejectValue } from "../check/errors.js";
import { type Decimal, isZero, toDecimal } from "../decimal/decimal.js";
import { checkFinite } from "../decimal/read.js";
import { type DurationField, FIELDS, SECONDS, unitNamed } from "../locale/units.js";

/**
 * A duration by its fields. One that is `undefined` or `null` is not given.
 * A `Temporal.Duration` fits this type.
 * @example
 * const fields: DurationFields = { hours: 2, minutes: 4 };
 */
export type DurationFields = {
  readonly [Field in DurationField]?: number | bigint | null | undefined;
};

/** A field without its sign. Whole numbers may stay numbers, since their text is cached. */
export type Magnitude = number | Decimal;

/** A duration on its way to being printed. */
export interface Duration {
  negative: boolean;
  /** By unit, with gaps for the fields not given. The last entry is the smallest given. */
  counts: (Magnitude | undefined)[];
}

/** Whether a field is given and is not zero. */
export const isNonZero = (value: Magnitude | undefined): boolean =>
  typeof value === "string" ? !isZero(value) : !!value;

/** Checks a caller's fields and copies them. */
export const readFields = (input: unknown): Duration => {
  const fields = checkObject("duration", input);
  const temporal = {}.toString.call(fields) === "[object Temporal.Duration]";
  const counts: Duration["counts"] = [];
  let negative = false;
  let positive = false;

  FIELDS.forEach((name, unit) => {
    const field = fields[name];
    if (temporal ? !field : field === undefined || field === null) return;
    const value = checkFinite(name, field);
    if (value < 0) negative = true;
    if (value > 0) positive = true;
    if (negative && positive) rejectValue(name, "of the other fields' sign", value);
    const magnitude = value < 0 ? -value : value;
    counts[unit] = typeof magnitude === "number" && !(magnitude % 1) ? magnitude : toDecimal(magnitude);
  });

  Object.keys(temporal ? {} : fields).forEach((name) => {
    if (unitNamed(name) < 0) rejectFieldName(name);
  });
  if (!counts.length) counts[SECONDS] = temporal ? 0 : rejectFieldName();
  return { negative, counts };
};

/** Throws for a field that does not exist, or for none at all. */
export function rejectFieldName(name = "no field"): never {
  reject("A duration's field", `one of ${FIELDS.join(", ")}`, name);
}
