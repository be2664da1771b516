// The digital style's clock. It takes two of hours, minutes and seconds to make one.

import type { LocaleData } from "../locale/locale.js";
import { clockSeparatorOf } from "../locale/styles.js";
import { localize } from "../print/write-digits.js";
import { UNIT_MILLISECONDS } from "../units/milliseconds.js";
import { HOURS, MILLISECONDS, MINUTES, SECONDS, UNITS, type Unit } from "../units/unit.js";
import { isOneOf } from "./check.js";

/** The last field of the clock that some units make, if they make one. Milliseconds count as seconds. */
const clockEndOf = (units: readonly Unit[]): number | undefined => {
  const fields = units.filter((unit) => unit >= HOURS).map((unit) => Math.min(unit, SECONDS));
  const end = fields[fields.length - 1];
  return fields[0] === end ? undefined : end;
};

/** The units, with any that their clock lacks: hours and seconds need the minutes between them. */
export const withWholeClock = (units: Unit[]): Unit[] => {
  const end = clockEndOf(units);
  return end ? UNITS.filter((unit) => isOneOf(unit, units) || unit === MINUTES || unit === end) : units;
};

/** The first field of a time's clock, if it has one: the largest that fits, or else the zero of 0:05. */
export const clockStartOf = (time: number, units: readonly Unit[], last: Unit): Unit | undefined => {
  const end = clockEndOf(units);
  return units.filter(
    (unit) => end && unit >= HOURS && unit < last && (time >= UNIT_MILLISECONDS[unit] || unit === end - 1),
  )[0];
};

/** One field of a clock that runs from `start` to `last`, with what stands before it. */
export const printClockField = (
  data: LocaleData,
  count: number,
  unit: Unit,
  start: Unit,
  last: Unit,
): string => {
  const symbols = data.numbers[0];
  if (unit === MILLISECONDS) return symbols.decimal + localize(`00${count}`.slice(-3), symbols);
  // A locale names the clocks whose first field has two digits too, such as "hm".
  const hasTwoDigits =
    unit > start || isOneOf("hms".slice(start - HOURS, last - HOURS + 1), data.paddedClocks || []);
  return (
    (unit > start ? clockSeparatorOf(data) : "") +
    localize(hasTwoDigits && count < 10 ? `0${count}` : `${count}`, symbols)
  );
};
