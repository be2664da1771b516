import { TWO_TO_THE_53 } from "../check/limits.js";
import type { Decimal } from "../decimal/decimal.js";
import { type DurationField, HOURS, NANOSECONDS, nameOf, SECONDS, type Unit } from "../locale/units.js";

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
  const name = nameOf(unit);
  const spreads = unit >= HOURS && unit < NANOSECONDS;
  const point = spreads ? value.indexOf(".") + 1 : 0;
  const count = +(point ? value.slice(0, point) : value);

  // Long multiplication of the fraction, by the count of the next unit in this one.
  let carry = 0;
  let fraction = "";
  for (let place = point && Math.min(value.length, point + MAX_PLACES); place-- > point; ) {
    carry += +value.charAt(place) * (unit < SECONDS ? 60 : 1000);
    fraction = (carry % 10) + fraction;
    carry = Math.floor(carry / 10);
  }

  const hasRest = carry || +fraction;
  const sum = (fields[name] || 0) + (negative ? -count : count);
  if (count || !hasRest) fields[name] = sum;
  if (hasRest) addField(fields, unit + 1, `${carry}.${fraction}`, negative);
  return Math.abs(sum) < TWO_TO_THE_53;
};
