import { type ClockSettings, clockUnitsFor, unitsOfClock } from "../duration/clock.js";
import { chainUnits, type Scale } from "../units/scale.js";
import { DAYS, MILLISECONDS, SECONDS, type Unit } from "../units/unit.js";
import {
  firstUnits,
  hasUnit,
  largerThan,
  largestOf,
  NO_UNITS,
  smallestOf,
  type UnitSet,
  union,
  unitsFrom,
  unitsIn,
  unitsThrough,
  withUnit,
} from "../units/unit-set.js";

/** What decides the units that an amount is shown in. */
export interface UnitSettings extends ClockSettings {
  readonly units: UnitSet;
  readonly maxUnits: number;
  /** Whether an amount below a second is shown in milliseconds, which are not among the units. */
  readonly loneMilliseconds: boolean;
  readonly showsLeadingZeros: boolean;
}

/** The first `maxUnits` of some units. That never cuts off a field that the option `clock` names. */
export const limitUnits = (units: UnitSet, { maxUnits, digital, namedClockUnits }: UnitSettings): UnitSet =>
  union(
    firstUnits(units, maxUnits),
    digital && namedClockUnits ? unitsThrough(units, smallestOf(namedClockUnits)) : NO_UNITS,
  );

const shownFrom = (first: Unit, units: UnitSet, settings: UnitSettings): UnitSet => {
  const shown = limitUnits(withUnit(unitsFrom(units, first), first), settings);
  const clockUnits = clockUnitsFor(settings.units, settings);
  if (!clockUnits) return shown;

  // A clock has at least its last two fields, as in 0:05, unless `maxUnits` has cut its end off.
  const lastTwo = hasUnit(clockUnits, SECONDS) ? unitsOfClock("ms") : clockUnits;
  return unitsFrom(shown, smallestOf(lastTwo)) ? union(shown, lastTwo) : shown;
};

/** Adds the next larger units to some that are shown, while `maxUnits` has room. */
export const withLeadingZeros = (shown: UnitSet, units: UnitSet, settings: UnitSettings): UnitSet => {
  const larger = largerThan(units, largestOf(shown));
  return settings.showsLeadingZeros && larger && unitsIn(shown).length < settings.maxUnits
    ? withLeadingZeros(withUnit(shown, smallestOf(larger)), units, settings)
    : shown;
};

/** @param preserved The years, months and weeks that the amount itself adds to the units. */
export const createScale = (settings: UnitSettings, preserved: UnitSet): Scale => {
  // Without days, a month and three days would be printed as a month and 72 hours in the digital style.
  const units = preserved ? withUnit(union(settings.units, preserved), DAYS) : settings.units;
  const shownFor = (first: Unit): UnitSet =>
    withLeadingZeros(shownFrom(first, units, settings), units, settings);
  return settings.loneMilliseconds
    ? chainUnits(withUnit(units, MILLISECONDS), shownFor, MILLISECONDS)
    : chainUnits(units, shownFor);
};
