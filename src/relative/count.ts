import { firstInstantAt, monthsLater, SHORTEST_DAY, steadyWallAt, wholeMonths } from "../calendar/age.js";
import { DAY, dayOf } from "../calendar/days.js";
import type { Zone } from "../calendar/zone.js";
import type { Duration } from "../fields/duration.js";
import { UNIT_MILLISECONDS } from "../units/milliseconds.js";
import type { Scale } from "../units/scale.js";
import { type ByUnit, HOURS, MONTHS, WEEKS, YEARS, zeroForEachUnit } from "../units/unit.js";
import { NO_UNITS, type UnitSet, withUnit } from "../units/unit-set.js";

/** The time between two instants, as the fields to print. */
export interface Count extends Duration {
  /** The link of the scale that it starts in. */
  readonly first: Scale;
  readonly values: ByUnit<number>;
}

/** Two instants in order, with their steady wall times. */
export interface Gap {
  readonly earlier: number;
  readonly later: number;
  readonly startWall: number;
  readonly endWall: number;
}

/** A short gap has no calendar unit in it, so its zone is not asked: any wall times as far apart will do. */
export const gapBetween = (earlier: number, later: number, zone: Zone): Gap =>
  later - earlier < SHORTEST_DAY
    ? { earlier, later, startWall: 0, endWall: later - earlier }
    : { earlier, later, startWall: steadyWallAt(earlier, zone), endWall: steadyWallAt(later, zone) };

/** The gap between the calendar dates of two instants. It has no hours to count. */
export const gapBetweenDates = (earlier: number, later: number, zone: Zone): Gap => {
  const midnightBefore = (instant: number): number => dayOf(steadyWallAt(instant, zone)) * DAY;
  return { earlier, later, startWall: midnightBefore(earlier), endWall: midnightBefore(later) };
};

export const countOf = (first: Scale, values: ByUnit<number>, nonZero: UnitSet): Count => ({
  negative: false,
  given: first.shown,
  nonZero,
  values,
  first,
});

/** Gives each unit as many whole ones as have passed, as far as the last unit that is shown. */
export const countGap = (gap: Gap, scale: Scale, zone: Zone): Count => {
  const startWall = gap.startWall;
  const values = zeroForEachUnit();
  let nonZero = NO_UNITS;
  let monthsLeft = scale.unit < WEEKS ? wholeMonths(startWall, gap.endWall) : 0;
  // The wall time that the calendar units have reached, and the milliseconds after it once they are known.
  let reached = startWall;
  let rest: number | undefined;
  let first: Scale | undefined;
  for (let link = scale; ; link = link.smaller) {
    const unit = link.unit;
    const length = UNIT_MILLISECONDS[unit];
    let count: number;
    if (unit < WEEKS) {
      count = unit === YEARS ? Math.floor(monthsLeft / 12) : monthsLeft;
      monthsLeft %= 12;
    } else if (unit < HOURS) {
      count = Math.floor((gap.endWall - reached) / length);
      reached += count * length;
    } else {
      rest ??= gap.later - (reached === startWall ? gap.earlier : firstInstantAt(reached, zone));
      count = Math.floor(rest / length);
      rest -= count * length;
    }
    if (count) {
      values[unit] = count;
      nonZero = withUnit(nonZero, unit);
      first ||= link;
    }
    if (!link.smaller || first?.last === unit) return countOf(first || link, values, nonZero);
    if (count && unit < WEEKS) reached = monthsLater(startWall, values[YEARS] * 12 + values[MONTHS]);
  }
};
