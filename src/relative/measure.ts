import { periodOf, steadyWallAt } from "../calendar/age.js";
import type { Zone } from "../calendar/zone.js";
import { DAYS, zeroForEachUnit } from "../units/unit.js";
import { NO_UNITS, only } from "../units/unit-set.js";
import { type Count, countGap, countOf, type Gap, gapBetween, gapBetweenDates } from "./count.js";
import type { Phrasing } from "./phrasing.js";
import { roundCount } from "./round.js";
import { calendarWord, followsCalendar, nowWord, valueByCalendar } from "./words.js";

/** What is to be said of a gap. */
export interface Measured {
  readonly count: Count;
  /** How many days, weeks, months or years the calendar has moved on, if the text depends on it. */
  readonly periods: number | undefined;
  /** A word such as "yesterday" that stands for it all. */
  readonly word: string | undefined;
}

/** Within one date there are no days to count, but the hours must still round up: a deadline today is in 1 week, not in 0. */
const gapToCount = (earlier: number, later: number, phrasing: Phrasing, zone: Zone): Gap => {
  const dates = phrasing.countsDates && gapBetweenDates(earlier, later, zone);
  return dates && (dates.startWall < dates.endWall || phrasing.roundingMode !== "expand")
    ? dates
    : gapBetween(earlier, later, zone);
};

/** Counts the gap to a date, rounds, and chooses a word where the options and the calendar allow one. */
export const measure = (date: number, now: number, phrasing: Phrasing, zone: Zone): Measured => {
  // A date on the other side counts as the present.
  const earlier = phrasing.past && date < now ? date : now;
  const later = !phrasing.past && date > now ? date : now;
  const gap = gapToCount(earlier, later, phrasing, zone);
  const whole = countGap(gap, phrasing.scale, zone);
  const count = phrasing.roundingMode === "trunc" ? whole : roundCount(whole, gap, phrasing, zone);
  const words = phrasing.words;
  const first = count.first;
  const unit = first.unit;
  const passed = count.values[unit];
  const isOneUnit = phrasing.maxUnits === 1 || (phrasing.countsDates && unit === DAYS);
  if (!words || (passed && !isOneUnit) || !followsCalendar(unit, passed, phrasing.firstWeekday))
    return { count, periods: undefined, word: words && !passed && unit > DAYS ? nowWord(words) : undefined };

  const periodAt = (instant: number): number =>
    periodOf(steadyWallAt(instant, zone), unit, phrasing.firstWeekday);
  const periods = periodAt(later) - periodAt(earlier);
  const byCalendar = isOneUnit ? valueByCalendar(unit, passed, periods) : Math.min(periods, 1);
  // "Today" must not follow "23 hours ago", where those round up to a day.
  const value = first.smaller ? Math.max(byCalendar, 1) : byCalendar;
  const values = zeroForEachUnit();
  values[unit] = value;
  return {
    count: countOf(first, values, value ? only(unit) : NO_UNITS),
    periods,
    word: calendarWord(words, unit, value, periods, phrasing.past),
  };
};
