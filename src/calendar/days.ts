// The Gregorian calendar, on days and months that are counted from January 1970.

import type { ByUnit } from "../units/unit.js";

export const DAY = 86400000;

/** By unit: its milliseconds. A day has them on the wall clock, and a month and a year on average. */
export const UNIT_MILLISECONDS: Readonly<ByUnit<number>> = [
  31556952000, 2629746000, 604800000, 86400000, 3600000, 60000, 1000, 1, 1e-3, 1e-6,
];

// The calendar repeats every 400 years. Working in one cycle keeps clear of the ends of Date's
// range, and of the years below 100, which Date.UTC takes for 1900 and later.
const CYCLE_DAYS = 146097;
const CYCLE_MONTHS = 4800;

/** The day that a wall-clock time falls on. */
export const dayOf = (wall: number): number => Math.floor(wall / DAY);

/** The month that a day falls in. */
export const monthOf = (day: number): number => {
  const cycles = Math.floor(day / CYCLE_DAYS);
  const date = new Date((day - cycles * CYCLE_DAYS) * DAY);
  return cycles * CYCLE_MONTHS + (date.getUTCFullYear() - 1970) * 12 + date.getUTCMonth();
};

/** The first day of a month. */
export const firstDayOf = (month: number): number => {
  const cycles = Math.floor(month / CYCLE_MONTHS);
  return cycles * CYCLE_DAYS + Date.UTC(1970, month - cycles * CYCLE_MONTHS, 1) / DAY;
};

/** The day of the same number some months on, or that month's last. */
export const addMonths = (day: number, months: number): number => {
  if (!months) return day;
  const month = monthOf(day);
  return Math.min(firstDayOf(month + months) + day - firstDayOf(month), firstDayOf(month + months + 1) - 1);
};
