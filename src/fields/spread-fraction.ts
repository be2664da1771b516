import type { Decimal } from "../decimal/decimal.js";
import { NANOSECONDS, nextSmaller, type Unit } from "../units/unit.js";

/** By unit from weeks on: how many of the next unit make one. */
const NEXT_UNITS_IN_ONE = [0, 0, 7, 24, 60, 60, 1000, 1000, 1000, 0] as const;

/**
 * Spreads a value's fraction exactly over the smaller units: 1.51 hours are 1 hour, 30 minutes and
 * 36 seconds. Only nanoseconds are left with a fraction.
 * @param first Weeks or a smaller one.
 * @param take Gets the count of that unit, and then that of each smaller one as long as a fraction is left.
 */
export const spreadFraction = (
  value: Decimal,
  first: Unit,
  take: (unit: Unit, count: number) => void,
): void => {
  const point = value.indexOf(".");
  let whole: Decimal | number = point < 0 ? value : value.slice(0, point);
  let fraction = point < 0 ? "" : value.slice(point + 1);
  for (let unit = first; unit < NANOSECONDS; unit = nextSmaller(unit)) {
    take(unit, +whole);
    if (!+fraction) return;
    // Long multiplication of the fraction alone: what it carries out is the count of the next unit.
    let product = "";
    whole = 0;
    for (let index = fraction.length - 1; index >= 0; index--) {
      const column: number = +fraction.charAt(index) * NEXT_UNITS_IN_ONE[unit] + whole;
      product = (column % 10) + product;
      whole = Math.floor(column / 10);
    }
    fraction = product;
  }
  take(NANOSECONDS, +`${whole}.${fraction}`);
};
