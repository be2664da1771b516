import type { ClockFields } from "../locale/locale.js";
import { HOURS, MINUTES, SECONDS, type UnitSet } from "../locale/units.js";

/** The units of each clock. */
export const CLOCKS: Readonly<Record<ClockFields, UnitSet>> = {
  hm: (1 << HOURS) | (1 << MINUTES),
  ms: (1 << MINUTES) | (1 << SECONDS),
  hms: (1 << HOURS) | (1 << MINUTES) | (1 << SECONDS),
};

/** What the options say of clocks. */
export interface ClockSettings {
  readonly digital: boolean;
  /** The units that the option `clock` names. */
  readonly clock: UnitSet;
}

/**
 * The clock that shows the given and the named units, or none for fewer than two of hours, minutes
 * and seconds. A smaller unit counts as seconds, and minutes fill a gap.
 */
export const clockOf = (given: UnitSet, { digital, clock }: ClockSettings): UnitSet => {
  const units = clock | (given & CLOCKS.hm) | (given >> SECONDS && 1 << SECONDS);
  const hasSeveral = units & (units - 1);
  return digital && hasSeveral ? units | (1 << MINUTES) : 0;
};
