// The digital style's units, which stand before a clock or in place of one.

import type { LocaleData, UnitChanges } from "../../src/locale/locale.js";
import { unitTableOf } from "../../src/locale/styles.js";
import { UNITS } from "../../src/units/unit.js";
import { isLatinUnlike } from "./scripts.js";

/** They are the narrow ones, but Latin letters give way to the locale's own script where the compact style has it. */
export function withDigitalUnits(units: LocaleData["units"]): LocaleData["units"] {
  const compact = unitTableOf({ units }, "compact");
  const changed = UNITS.filter((unit) => isLatinUnlike(units.narrow[unit], compact[unit]));
  const digital: UnitChanges = Object.fromEntries(changed.map((unit) => [unit, compact[unit]]));
  return changed.length ? { ...units, digital } : units;
}
