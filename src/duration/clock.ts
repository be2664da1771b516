import { add } from "../decimal/add.js";
import { toDecimal } from "../decimal/decimal.js";
import type { ClockFields } from "../locale/locale.js";
import { HOURS, MINUTES, SECONDS } from "../locale/units.js";
import type { Duration } from "./fields.js";

/**
 * Chooses the clock for the fields given and those that the `clock` option adds, and fills its
 * gaps with zeros. Fewer than two of hours, minutes and seconds make no clock.
 */
export function chooseClock(values: Duration["values"], added = ""): ClockFields | undefined {
  const hours = values[HOURS] !== undefined || /h/.test(added);
  const minutes = values[MINUTES] !== undefined || /m/.test(added);
  const seconds = values.length > SECONDS || /s/.test(added);
  if (hours ? !minutes && !seconds : !minutes || !seconds) return undefined;
  for (let unit = hours ? HOURS : MINUTES; unit <= (seconds ? SECONDS : MINUTES); unit++) {
    values[unit] ||= 0;
  }
  return hours ? (seconds ? "hms" : "hm") : "ms";
}

/** Adds the fields smaller than `unit` to it exactly, as three fraction digits each. */
export function foldInto(values: Duration["values"], unit: number): void {
  while (values.length > unit + 1) {
    const smaller = values.pop() as number | string;
    const last = values.length - 1;
    values[last] = add(toDecimal(values[last] || 0), toDecimal(smaller), 1, 3);
  }
}
