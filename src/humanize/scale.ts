import { smallestOf, type Unit, type UnitSet, unitsIn } from "../locale/units.js";

/** The units that an amount may be shown in. */
export interface Scale {
  readonly units: UnitSet;
  readonly maxUnits: number;
  /** A smaller unit, which is only ever shown alone. */
  readonly alone: UnitSet;
  /** The units that `maxUnits` does not cut off, since the option `clock` names them. */
  readonly uncut: UnitSet;
  /** The last two fields of the clock that all the units would make. */
  readonly clock: UnitSet;
}

/** The units that are shown of an amount that starts in `first`, among the scale's own `units` or more. */
export const shownFrom = ({ maxUnits, uncut, clock }: Scale, units: UnitSet, first: Unit): UnitSet => {
  const following = unitsIn(units).filter((unit) => unit >= first);
  const shown = following.reduce(
    (set, unit, index) => (index < maxUnits || uncut >> unit ? set | (1 << unit) : set),
    1 << first,
  );
  // Leading zeros make up a clock's two fields, unless maxUnits has cut its end off.
  return shown >> smallestOf(clock) ? shown | clock : shown;
};
