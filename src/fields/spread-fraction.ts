import { multiply } from "../decimal/add.js";
import { type Decimal, isZero, truncate } from "../decimal/decimal.js";
import { NANOSECONDS, nextSmaller, type Unit } from "../units/unit.js";

/** By unit from weeks on: how many of the next unit make one. */
const NEXT_UNITS_IN_ONE = [0, 0, 7, 24, 60, 60, 1000, 1000, 1000, 0] as const;

/**
 * Spreads a value's fraction exactly over the smaller units: 1.51 hours are 1 hour, 30 minutes and
 * 36 seconds. Only nanoseconds are left with a fraction.
 * @param unit Weeks or a smaller one.
 * @param take Gets the count of that unit, and then that of each smaller one as long as a fraction is left.
 */
export const spreadFraction = (
  value: Decimal,
  unit: Unit,
  take: (unit: Unit, count: number) => void,
): void => {
  const whole = unit === NANOSECONDS ? value : truncate(value);
  take(unit, +whole);
  const fraction = `0${value.slice(whole.length)}`;
  if (!isZero(fraction)) spreadFraction(multiply(fraction, NEXT_UNITS_IN_ONE[unit]), nextSmaller(unit), take);
};
