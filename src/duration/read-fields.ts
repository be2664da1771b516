import { rejectValue } from "../check/errors.js";
import { checkObject, isTagged } from "../check/objects.js";
import { isForeignDate, isZeroInterval } from "../check/shapes.js";
import type { readFinite } from "../decimal/read.js";
import type { Duration } from "../fields/duration.js";
import {
  checkFieldNames,
  type DurationFields,
  fieldValuesOf,
  literalNameCount,
  rejectFieldless,
} from "../fields/field-values.js";
import { FIELDS, SECONDS, type Unit } from "../units/unit.js";
import { largestOf, only, type UnitSet } from "../units/unit-set.js";

/** A caller's fields, read. */
export interface GivenFields extends Duration {
  /** Set if every one is sure to be a whole number. */
  readonly whole: boolean;
}

/**
 * Reads fields of one sign.
 * @param readValue Reads any value but a small whole number.
 */
export const readFields = (input: unknown, readValue: typeof readFinite): GivenFields => {
  const fields =
    typeof input === "object" && input ? (input as Record<string, unknown>) : checkObject("duration", input);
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
      // A js-joda Duration has a method `seconds`, and its class is the fault to name.
      if (typeof value === "function") checkFieldNames(fields);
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
    if (isTagged(fields, "Temporal.Duration") || isZeroInterval(fields)) given = nonZero || only(SECONDS);
    else if (isForeignDate(fields)) rejectFieldless();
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
