import { TWO_TO_THE_53 } from "../check/limits.js";
import { type Decimal, isZero, truncate } from "../decimal/decimal.js";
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

/**
 * Adds a value to a field. A fraction of an hour or less is spread exactly over the smaller fields.
 * @returns Whether the field is still small enough for a double to hold it.
 */
export const addField = (fields: ParsedFields, unit: Unit, value: Decimal, negative: boolean): boolean => {
  const addCount = (countUnit: Unit, count: number): void => {
    const name = FIELDS[countUnit];
    fields[name] = (fields[name] || 0) + (negative ? -count : count);
  };
  const spreads = unit >= HOURS && value.indexOf(".") >= 0 && !isZero(truncate(value, MAX_PLACES));
  if (spreads) {
    spreadFraction(truncate(value, MAX_PLACES), unit, (countUnit, count) => {
      if (count) addCount(countUnit, count);
    });
  } else {
    addCount(unit, +value);
  }
  return Math.abs(fields[FIELDS[unit]] || 0) < TWO_TO_THE_53;
};
