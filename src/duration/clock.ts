import { DAYS, HOURS, MINUTES, SECONDS } from "../units/unit.js";
import {
  hasSeveral,
  mergeInto,
  NO_UNITS,
  setOf,
  type UnitSet,
  union,
  unitsFrom,
  withUnit,
} from "../units/unit-set.js";

const CLOCKS = {
  hm: [HOURS, MINUTES],
  ms: [MINUTES, SECONDS],
  hms: [HOURS, MINUTES, SECONDS],
  dhms: [DAYS, HOURS, MINUTES, SECONDS],
} as const;

/** The units of a clock that an option or a locale names. */
export const unitsOfClock = (name: keyof typeof CLOCKS): UnitSet => setOf(CLOCKS[name]);

/** What the options say of clocks. */
export interface ClockSettings {
  readonly digital: boolean;
  /** The units that the option `clock` names. */
  readonly namedClockUnits: UnitSet;
}

/**
 * The units of the clock that shows the given and the named ones. It takes two of hours, minutes and
 * seconds to make a clock. A unit below a second counts as seconds, and every clock has minutes.
 */
export const clockUnitsFor = (given: UnitSet, { digital, namedClockUnits }: ClockSettings): UnitSet => {
  if (!digital) return NO_UNITS;
  const units = union(namedClockUnits, mergeInto(unitsFrom(given, HOURS), SECONDS));
  return hasSeveral(units) ? withUnit(units, MINUTES) : NO_UNITS;
};
