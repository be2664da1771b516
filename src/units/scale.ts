import type { Unit } from "./unit.js";
import { largestOf, smallerThan, smallestOf, type UnitSet } from "./unit-set.js";

/** The units that an amount of time is split over, as a chain from the largest one down. */
export interface Scale {
  readonly unit: Unit;
  /** The units that are shown of an amount that starts in this one, and the smallest of them. */
  readonly shown: UnitSet;
  readonly last: Unit;
  /** Set for the milliseconds that only an amount below a second gets. Zero does not. */
  readonly isLone: boolean;
  readonly smaller: Scale | undefined;
}

/** Chains some units, which must not be none. */
export const chainUnits = (units: UnitSet, shownFor: (first: Unit) => UnitSet, loneUnit?: Unit): Scale => {
  const unit = largestOf(units);
  const shown = shownFor(unit);
  const rest = smallerThan(units, unit);
  const smaller = rest ? chainUnits(rest, shownFor, loneUnit) : undefined;
  return { unit, shown, last: smallestOf(shown), isLone: unit === loneUnit, smaller };
};

/** Each link of a scale, largest first. */
export const linksOf = (scale: Scale | undefined): Scale[] =>
  scale ? [scale].concat(linksOf(scale.smaller)) : [];
