// What the library takes and a compiled function does not.

import { rejectValue } from "../../check/errors.js";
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
