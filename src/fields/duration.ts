import { add } from "../decimal/add.js";
import { type Decimal, isZero, placesOf, shiftPoint, truncate } from "../decimal/decimal.js";
import { nextSmaller, type Unit } from "../units/unit.js";
import { setOf, type UnitSet, unitsIn } from "../units/unit-set.js";

/**
 * A field's exact value, without its sign. A safe integer may stay a number, which is faster to
 * look up; `${value}` is its `Decimal` either way.
 */
export type FieldValue = number | Decimal;

/** A duration's fields, as the stages hand them on. */
export interface Duration {
  readonly negative: boolean;
  /** The units that it has a field for; never none. */
  readonly given: UnitSet;
  /** Those of them that are not zero. */
  readonly nonZero: UnitSet;
  /** By unit. Only the given ones count, and a missing one is zero. */
  readonly values: readonly (FieldValue | null | undefined)[];
}

export const digitsOf = (values: Duration["values"], unit: Unit): Decimal => `${values[unit] || 0}`;

export const durationOf = (negative: boolean, given: UnitSet, values: Duration["values"]): Duration => ({
  negative,
  given,
  nonZero: setOf(unitsIn(given).filter((unit) => !isZero(digitsOf(values, unit)))),
  values,
});

/**
 * The value of seconds or a smaller unit, with each field after it as three more fraction digits:
 * 1 second and 40 milliseconds are 1.040.
 */
export const withSmallerFields = (values: Duration["values"], unit: Unit, smallest: Unit): Decimal => {
  const digits = digitsOf(values, unit);
  if (unit >= smallest) return digits;
  const fraction = shiftPoint(withSmallerFields(values, nextSmaller(unit), smallest), -3);
  // Where nothing carries, joining the digits is much faster than adding them.
  return truncate(fraction) === "0" && !placesOf(digits) ? digits + fraction.slice(1) : add(digits, fraction);
};
