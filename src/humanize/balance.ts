import { subtract } from "../decimal/add.js";
import { compare } from "../decimal/compare.js";
import { type Decimal, isZero } from "../decimal/decimal.js";
import { DAYS, MONTHS, smallestOf, type Unit, type UnitSet, unitsIn } from "../locale/units.js";
import type { Span } from "./amount.js";
import { keptCountsOf } from "./kept-units.js";
import { type Time, timeOf, wholeUnits } from "./lengths.js";
import { shownFrom } from "./scale.js";
import type { HumanizerSettings } from "./settings.js";

/** One unit's whole count, and the time that it leaves for the smaller ones. */
export interface Share {
  readonly unit: Unit;
  readonly value: Decimal;
  readonly rest: Time;
}

/** An amount, split over units but not yet rounded. */
export interface Balanced {
  readonly negative: boolean;
  /** The units of the scale, and those that are kept from the input. */
  readonly units: UnitSet;
  /** The first and the last unit to show. */
  readonly first: Unit;
  readonly last: Unit;
  /** One for each of `units` before the last to show. */
  readonly shares: readonly Share[];
  /** The time that is left for the last unit. */
  readonly rest: Time;
}

/** Gives each unit as many whole ones as fit, but a kept unit no more than the input has. */
export const balance = (span: Span, { scale, lengths, defaultUnits }: HumanizerSettings): Balanced => {
  const { negative, total } = span;
  const kept = defaultUnits ? keptCountsOf(span, lengths) : [];
  // Whole days stand between a kept unit and a clock.
  const units = kept.reduce(
    (set, count, unit) => (+count ? set | (1 << unit) | (1 << DAYS) : set),
    scale.units,
  );
  const allowed = isZero(total) ? units : units | scale.alone;
  const first = unitsIn(allowed).filter(
    (unit) => allowed >> unit === 1 || compare(total, timeOf("1", unit, lengths)) >= 0,
  )[0] as Unit;
  const last = smallestOf(shownFrom(scale, units, first));
  // Months that come last take in the days, and what that adds carries into the years.
  const carries = last === MONTHS && +(kept[MONTHS] || 0) < 12;

  let rest = total;
  const shares = unitsIn(units % (1 << last)).map((unit) => {
    const fit = wholeUnits(rest, unit, lengths);
    const most = (!carries && kept[unit]) || fit;
    const value = compare(most, fit) < 0 ? most : fit;
    rest = subtract(rest, timeOf(value, unit, lengths));
    return { unit, value, rest };
  });
  return { negative, units, first, last, shares, rest };
};
