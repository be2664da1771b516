// What the library takes and a compiled function does not.

import { rejectValue } from "../../check/errors.js";
import type { HumanizerOptions } from "../../humanize/settings.js";
import { FIELDS, type Unit, WEEKS } from "../../units/unit.js";
import { type UnitSet, unitsIn } from "../../units/unit-set.js";

export const ADVICE = "cldr-duration bundle has no such limit, but does not run on Espruino";

/** The milliseconds of the unit that the function's number counts. */
export function readInputUnit(inputUnit = "milliseconds"): 1 | 1000 {
  if (inputUnit !== "seconds" && inputUnit !== "milliseconds")
    rejectValue("--input-unit", `seconds or milliseconds (${ADVICE})`, inputUnit);
  return inputUnit === "seconds" ? 1000 : 1;
}

/** A compiled function has no calendar, and no units below some smallest one. */
export function checkUnits(units: UnitSet, smallest: Unit): void {
  const outside = unitsIn(units).find((unit) => unit < WEEKS || unit > smallest);
  if (outside !== undefined)
    rejectValue("--units", `from weeks to ${FIELDS[smallest]} (${ADVICE})`, FIELDS[outside]);
}

/** A compiled function has no days in its clock, and no leading zeros. */
export function checkLayout({ clock, zeros }: HumanizerOptions): void {
  if (clock === "dhms") rejectValue("--clock", `hm, ms or hms (${ADVICE})`, clock);
  if (zeros === "all") rejectValue("--zeros", `omit or show (${ADVICE})`, zeros);
}
