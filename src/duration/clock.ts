import { add } from "../decimal/add.js";
import { toDecimal } from "../decimal/decimal.js";
import type { ClockFields } from "../locale/locale.js";
import { HOURS, MINUTES, SECONDS } from "../locale/units.js";
import type { Duration } from "./fields.js";

/**
 * Chooses the clock for the fields given and those that the `clock` option adds, and fills its
 * gaps with zeros. Fewer than two of hours, minutes and seconds make no clock.
 */
export const chooseClock = (
  counts: Duration["counts"],
  added: ClockFields | undefined,
): ClockFields | undefined => {
  const hours = counts[HOURS] !== undefined || added?.[0] === "h";
  const minutes = counts[MINUTES] !== undefined || !!added;
  const seconds = counts.length > SECONDS || added === "ms" || added === "hms";
  if (hours ? !minutes && !seconds : !minutes || !seconds) return undefined;
  for (let unit = hours ? HOURS : MINUTES; unit <= (seconds ? SECONDS : MINUTES); unit++) {
    counts[unit] ||= 0;
  }
  return hours ? (seconds ? "hms" : "hm") : "ms";
};

/** Adds the fields smaller than `unit` to it exactly, as three fraction digits each. */
export const foldInto = (counts: Duration["counts"], unit: number): void => {
  while (counts.length > unit + 1) {
    const smaller = counts.pop() as number | string;
    const last = counts.length - 1;
    counts[last] = add(toDecimal(counts[last] || 0), toDecimal(smaller), 1, 3);
  }
};
