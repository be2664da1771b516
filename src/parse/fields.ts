import { TWO_TO_THE_53 } from "../check/limits.js";
import type { Decimal } from "../decimal/decimal.js";
import { spreadFraction } from "../fields/spread-fraction.js";
import { type DurationField, FIELDS, HOURS, type Unit } from "../units/unit.js";

/**
 * A duration's fields as a text has them, with no carry.
 * @example
 * const fields: ParsedFields = parseLocalizedDuration("90 min", en);
 */
export type ParsedFields = { [Field in DurationField]?: number };

/** Digits beyond these are far below a nanosecond, and would be multiplied again for each reading. */
const MAX_PLACES = 99;
const SMALLEST_SPREAD = 1e-99;

/**
 * Adds a value to a field. A fraction of an hour or less is spread exactly over the smaller fields.
 * @returns Whether the field is still small enough for a double to hold it.
 */
export const addField = (fields: ParsedFields, unit: Unit, value: Decimal, negative: boolean): boolean => {
  const name = FIELDS[unit];
  const point = unit < HOURS ? -1 : value.indexOf(".");
  if (point < 0 || +value < SMALLEST_SPREAD) {
    const count = (fields[name] || 0) + (negative ? -value : +value);
    fields[name] = count;
    return count < TWO_TO_THE_53 && count > -TWO_TO_THE_53;
  }
  spreadFraction(
    value.length > MAX_PLACES ? value.slice(0, point + 1 + MAX_PLACES) : value,
    unit,
    (countUnit, count) => {
      const countName = FIELDS[countUnit];
      if (count) fields[countName] = (fields[countName] || 0) + (negative ? -count : count);
    },
  );
  return Math.abs(fields[name] || 0) < TWO_TO_THE_53;
};
