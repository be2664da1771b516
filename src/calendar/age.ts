// The calendar as people count an age by it. Unlike Temporal's, it never gives a longer gap a smaller count.

import { firstWhere } from "../search/first-where.js";
import { DAYS, type Unit, WEEKS, YEARS } from "../units/unit.js";
import { DAY, dayOf, firstDayOf, monthOf } from "./days.js";
import { instantAt, wallAt, type Zone } from "./zone.js";

/**
 * The wall time at an instant, except that it never goes back: through an hour that the clocks repeat,
 * it waits at the last time that they showed before.
 */
export const steadyWallAt = (instant: number, zone: Zone): number => {
  const offset = zone(instant);
  const setBack = zone(instant - DAY) - offset;
  if (setBack <= 0 || zone(instant - setBack) === offset) return instant + offset;
  const change = firstWhere(instant - setBack, instant, (time) => zone(time) === offset);
  return change - 1 + offset + setBack;
};

/** Less time than this is never a day. Only a date that a zone skipped, as Samoa did in 2011, would be. */
export const SHORTEST_DAY = 43200000;

/** The same day and time some months on. Where that month has no such day, it is the start of the next. */
export const monthsLater = (wall: number, months: number): number => {
  const month = monthOf(dayOf(wall));
  const sameDay = wall + (firstDayOf(month + months) - firstDayOf(month)) * DAY;
  return Math.min(sameDay, firstDayOf(month + months + 1) * DAY);
};

/** The whole months from one wall time to a later one. */
export const wholeMonths = (start: number, end: number): number => {
  if (end - start < 28 * DAY) return 0;
  const startMonth = monthOf(dayOf(start));
  const endMonth = monthOf(dayOf(end));
  const fallsShort = end - firstDayOf(endMonth) * DAY < start - firstDayOf(startMonth) * DAY;
  return endMonth - startMonth - (fallsShort ? 1 : 0);
};

/** 1 January 1970 was a Thursday, the fourth day of the week. */
const WEEKDAY_OF_DAY_ZERO = 4;

/**
 * The number of the calendar's year, month, week or day that a wall time falls in.
 * @param firstWeekday From 1, for Monday, to 7.
 */
export const periodOf = (wall: number, unit: Unit, firstWeekday: number): number => {
  const day = dayOf(wall);
  if (unit === DAYS) return day;
  if (unit === WEEKS) return Math.floor((day + WEEKDAY_OF_DAY_ZERO - firstWeekday) / 7);
  return Math.floor(monthOf(day) / (unit === YEARS ? 12 : 1));
};

/** The wall time at which the period with that number begins. */
export const startOfPeriod = (period: number, unit: Unit, firstWeekday: number): number => {
  if (unit === DAYS) return period * DAY;
  if (unit === WEEKS) return (period * 7 - WEEKDAY_OF_DAY_ZERO + firstWeekday) * DAY;
  return firstDayOf(unit === YEARS ? period * 12 : period) * DAY;
};

/** The first instant at which a zone's clocks have reached a wall time, also one that they skip. */
export const firstInstantAt = (wall: number, zone: Zone): number => {
  const instant = instantAt(wall, zone);
  const skipped = wallAt(instant, zone) - wall;
  return skipped > 0 ? firstWhere(instant - skipped, instant, (time) => wallAt(time, zone) >= wall) : instant;
};
