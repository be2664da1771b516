// https://tc39.es/proposal-temporal/#sec-temporal-differencezoneddatetime

import { UNIT_MILLISECONDS } from "../units/milliseconds.js";
import { DAYS, HOURS, MICROSECONDS, MONTHS, UNITS, type Unit, WEEKS, YEARS } from "../units/unit.js";
import { hasUnit, largerThan, type UnitSet } from "../units/unit-set.js";
import { addMonths, DAY, dayOf, firstDayOf, monthOf } from "./days.js";
import { instantAt, wallAt, type Zone } from "./zone.js";

/** Whole units between two instants, all of one sign. */
export interface Counts {
  /** By unit, to milliseconds. Those not asked for are zero. */
  readonly counts: number[];
  /** The milliseconds that they leave. */
  readonly rest: number;
}

/** The last day on which the start's time of day does not pass the end. */
const lastWholeDay = (startWall: number, end: number, sign: number, zone: Zone): number => {
  const endWall = wallAt(end, zone);
  const startDay = dayOf(startWall);
  let day = dayOf(endWall);
  for (; (day - startDay) * sign > 0; day -= sign) {
    const wall = startWall + (day - startDay) * DAY;
    if ((endWall - wall) * sign >= 0 && (end - instantAt(wall, zone)) * sign >= 0) return day;
  }
  return startDay;
};

/** The whole months between two days. A start on the 31st is not reached in a month of 30. */
const monthsBetween = (startDay: number, endDay: number, sign: number): number => {
  const start = monthOf(startDay);
  const end = monthOf(endDay);
  const fallsShort = (endDay - firstDayOf(end) - (startDay - firstDayOf(start))) * sign < 0;
  return end - start - (fallsShort ? sign : 0);
};

/**
 * Counts by the calendar from one instant to another. Each unit takes as many whole ones as fit.
 */
export const countBetween = (start: number, end: number, units: UnitSet, zone: Zone): Counts => {
  const counts = [0, 0, 0, 0, 0, 0, 0, 0];
  /** Gives a unit as many whole ones as fit in an amount, if it was asked for, and returns what is left. */
  const take = (unit: Unit, amount: number, size: number): number => {
    if (!hasUnit(units, unit)) return amount;
    const left = amount % size;
    counts[unit] = (amount - left) / size;
    return left;
  };

  let rest = end - start;
  const sign = rest < 0 ? -1 : 1;
  if (largerThan(units, HOURS)) {
    const startWall = wallAt(start, zone);
    const startDay = dayOf(startWall);
    const lastDay = lastWholeDay(startWall, end, sign, zone);
    const months = (lastDay - startDay) * sign < 28 ? 0 : monthsBetween(startDay, lastDay, sign);
    const monthsTaken = months - take(MONTHS, take(YEARS, months, 12), 1);
    const daysLeft = take(DAYS, take(WEEKS, lastDay - addMonths(startDay, monthsTaken), 7), 1);
    const daysTaken = lastDay - daysLeft - startDay;
    if (daysTaken) rest = end - instantAt(startWall + daysTaken * DAY, zone);
  }
  UNITS.slice(HOURS, MICROSECONDS).forEach((unit) => {
    rest = take(unit, rest, UNIT_MILLISECONDS[unit]);
  });
  return { counts, rest };
};
