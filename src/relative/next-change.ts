import { countBetween } from "../calendar/count.js";
import { DAY, dayOf, monthOf } from "../calendar/days.js";
import { instantAt, wallAt, type Zone } from "../calendar/zone.js";
import { DAYS } from "../units/unit.js";
import { only } from "../units/unit-set.js";
import { measure } from "./measure.js";
import { printGap, type RelativeState } from "./print.js";

/** A text that comes back, at a month's end or a change of the clocks, does so within this time. */
const LONGEST_RETURN = 5 * DAY;

/** The first instant after `from` and up to `to` at which a value differs. It must not come back. */
const firstChange = (from: number, to: number, valueAt: (instant: number) => string): number => {
  const value = valueAt(from);
  let same = from;
  let changed = to;
  while (changed - same > 1) {
    const middle = same + Math.floor((changed - same) / 2);
    if (valueAt(middle) === value) same = middle;
    else changed = middle;
  }
  return changed;
};

/** Whether no month ends and no clock changes around a stretch of time, so that counts move one way. */
const isRegular = (date: number, from: number, to: number, zone: Zone): boolean => {
  const keepsOffset = (start: number, end: number): boolean => zone(start - 2 * DAY) === zone(end + 2 * DAY);
  const keepsMonth = date <= from || monthOf(dayOf(from) - 1) === monthOf(dayOf(to) + 5);
  return keepsMonth && keepsOffset(from, to) && keepsOffset(date, date);
};

/** Names a stretch of time in which only the elapsed time moves: one day, offset and count of days. */
const stretchAt = (date: number, now: number, zone: Zone): string => {
  const { counts, rest } = countBetween(Math.min(date, now), Math.max(date, now), only(DAYS), zone);
  const wall = wallAt(now, zone);
  // This jumps where the time of day is one that the date's own day skips.
  const onThatDay = instantAt(wall + (dayOf(wallAt(date, zone)) - dayOf(wall)) * DAY, zone);
  return [dayOf(wall), wall - now, onThatDay - now, counts[DAYS], Math.abs(now - date) - rest].join();
};

/**
 * The milliseconds until a date's text changes. It searches the texts themselves, so no rule is
 * written twice, and takes some fifty steps whatever the distance.
 */
export const timeToChange = (date: number, now: number, state: RelativeState, zone: Zone): number => {
  const { settings } = state;
  const textAt = (instant: number): string => printGap(measure(date, instant, settings, zone), state);
  const text = textAt(now);
  let reach = 1024;
  while (textAt(now + reach) === text) reach *= 8;
  const change = firstChange(now, now + reach, textAt);

  // From 29 to 31 January, the first of March is by turns a month and 30 days away. Where the search
  // may have stepped over such a turn, go through the days before its result one stretch at a time.
  let instant = Math.max(now, change - LONGEST_RETURN);
  if (isRegular(date, instant, change, zone)) return change - now;
  while (textAt(instant) === text) {
    instant = firstChange(instant, change, (time) => textAt(time) + stretchAt(date, time, zone));
  }
  return instant - now;
};
