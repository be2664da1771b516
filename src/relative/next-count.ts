// When what is counted of a date next changes. The count only ever moves one way, so an estimate can be
// checked by printing once more, and a search finds the change in the rare case that it comes sooner.

import { firstInstantAt, monthsLater, periodOf, startOfPeriod, steadyWallAt } from "../calendar/age.js";
import { DAY } from "../calendar/days.js";
import { wallAt, type Zone } from "../calendar/zone.js";
import { firstWhere } from "../search/first-where.js";
import { UNIT_MILLISECONDS } from "../units/milliseconds.js";
import { DAYS, type Unit } from "../units/unit.js";
import type { Count } from "./count.js";
import type { Instants } from "./instants.js";
import { type Measured, measure } from "./measure.js";
import type { Phrasing } from "./phrasing.js";
import { printCounted } from "./print.js";
import { partsOfCount } from "./round.js";
import type { RelativeSettings } from "./settings.js";

/** The present at which a date would be exactly its count away, with some more of the last unit. */
const presentAt = (date: number, count: Count, more: number, past: boolean, zone: Zone): number => {
  const { months, days, milliseconds } = partsOfCount(count, more);
  if (!months && !days) return past ? date + milliseconds : date - milliseconds;
  if (past) return firstInstantAt(monthsLater(wallAt(date, zone), months) + days * DAY, zone) + milliseconds;
  return firstInstantAt(monthsLater(wallAt(date - milliseconds, zone) - days * DAY, -months), zone);
};

/** When the last unit should gain one, in the past, or lose one, in the future. */
const estimateCountChange = (
  date: number,
  count: Count,
  { past, roundingMode }: Phrasing,
  zone: Zone,
): number => {
  const at = (more: number): number => presentAt(date, count, more, past, zone);
  switch (roundingMode) {
    case "trunc":
      return past ? at(1) : at(0) + 1;
    case "expand":
      return past ? at(0) + 1 : at(-1);
    case "halfExpand":
      return past ? Math.ceil((at(0) + at(1)) / 2) : Math.floor((at(0) + at(-1)) / 2) + 1;
  }
};

/** The start of the calendar's next day, week, month or year. */
export const nextPeriodAfter = (now: number, unit: Unit, firstWeekday: number, zone: Zone): number => {
  const period = periodOf(steadyWallAt(now, zone), unit, firstWeekday);
  return firstInstantAt(startOfPeriod(period + 1, unit, firstWeekday), zone);
};

const estimateChange = (
  date: number,
  now: number,
  { count, periods }: Measured,
  phrasing: Phrasing,
  zone: Zone,
): number => {
  const { unit, last } = count.first;
  const nextPeriod =
    periods === undefined ? Infinity : nextPeriodAfter(now, unit, phrasing.firstWeekday, zone);
  if (unit === DAYS && periods !== undefined) return nextPeriod;
  const estimate = estimateCountChange(date, count, phrasing, zone);
  return Math.min(nextPeriod, estimate > now ? estimate : now + UNIT_MILLISECONDS[last]);
};

/** An instant after `now`, and no later than `limit`, before which a date has the text that it has now. */
export const countHoldsUntil = (
  { date, now, zone }: Instants,
  text: string,
  phrasing: Phrasing,
  settings: RelativeSettings,
  limit: number,
): number => {
  const hasChanged = (instant: number): boolean =>
    printCounted(date, instant, phrasing, settings, zone) !== text;
  const estimate = Math.min(
    estimateChange(date, now, measure(date, now, phrasing, zone), phrasing, zone),
    limit,
  );
  return hasChanged(estimate - 1) ? firstWhere(now, estimate - 1, hasChanged) : estimate;
};
