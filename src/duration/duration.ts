import { add } from "../decimal/add.js";
import { type Decimal, isZero } from "../decimal/decimal.js";
import type { Unit, UnitSet } from "../locale/units.js";

/**
 * A field's exact value, without its sign. A safe integer may stay a number, which is faster to
 * look up; `${value}` is its `Decimal` either way.
 */
export type Value = number | Decimal;

/** A duration's fields, as the stages hand them on. */
export interface Duration {
  readonly negative: boolean;
  /** The units that it has a field for; never none. */
  readonly given: UnitSet;
  /** Those of them that are not zero. */
  readonly nonZero: UnitSet;
  /** By unit. Only the given ones count, and a missing one is zero. */
  readonly values: readonly (Value | null | undefined)[];
}

/** A zero for each unit. */
export const zeroValues = (): Value[] => [0, 0, 0, 0, 0, 0, 0, 0, 0, 0];

export const durationOf = (negative: boolean, given: UnitSet, values: Duration["values"]): Duration => ({
  negative,
  given,
  nonZero:
    given &
    values.reduce<UnitSet>((set, value, unit) => (value && !isZero(`${value}`) ? set | (1 << unit) : set), 0),
  values,
});

/** A field's value, with each smaller one down to `smallest` added as three more fraction digits. */
export const fold = (values: Duration["values"], unit: Unit, smallest: Unit): Decimal =>
  unit < smallest
    ? add(`${values[unit] || 0}`, fold(values, unit + 1, smallest), 1, 3)
    : `${values[unit] || 0}`;
