import { periodOf, SHORTEST_DAY, steadyWallAt } from "../calendar/age.js";
import type { Zone } from "../calendar/zone.js";
import { DAYS, SECONDS, type Unit, WEEKS } from "../units/unit.js";
import { NO_UNITS, only } from "../units/unit-set.js";
import { calendarWord, valueByCalendar } from "./calendar-words.js";
import { type Count, countGap, countOf, gapBetween } from "./count.js";
import { roundCount } from "./round.js";
import type { Phrasing } from "./state.js";

/** What is to be said of a gap. */
export interface Measured {
  readonly count: Count;
  /** How many days, weeks, months or years the calendar has moved on, if the text depends on it. */
  readonly periods: number | undefined;
  /** A word such as "yesterday" that stands for it all. */
  readonly word: string | undefined;
}

/** No word goes further than the day before yesterday. */
const MAX_WORD_COUNT = 2;

/** Whether the calendar has a say in a count's text. */
const followsCalendar = (unit: Unit, value: number, phrasing: Phrasing): boolean => {
  if (unit > DAYS || (value && phrasing.maxUnits > 1)) return false;
  return unit === DAYS || (value <= MAX_WORD_COUNT && (unit !== WEEKS || phrasing.firstWeekday > 0));
};

/** Counts from one instant to a later one, rounds, and chooses a word where the options and the calendar allow one. */
export const measure = (earlier: number, later: number, phrasing: Phrasing, zone: Zone): Measured => {
  const gap = gapBetween(earlier, later, zone);
  const whole = countGap(gap, phrasing.scale, zone);
  const count = phrasing.roundingMode === "trunc" ? whole : roundCount(whole, gap, phrasing, zone);
  const words = phrasing.words;
  const first = count.first;
  const unit = first.unit;
  const passed = count.values[unit];
  if (!words || !followsCalendar(unit, passed, phrasing))
    return {
      count,
      periods: undefined,
      word: words && !passed && unit > DAYS ? words[SECONDS]?.[0] : undefined,
    };

  const isShort = later - earlier < SHORTEST_DAY;
  const periods =
    periodOf(isShort ? steadyWallAt(later, zone) : gap.endWall, unit, phrasing.firstWeekday) -
    periodOf(isShort ? steadyWallAt(earlier, zone) : gap.startWall, unit, phrasing.firstWeekday);
  // Days alone are counted between calendar dates. But "today" must not follow "23 hours ago", rounded up.
  const countsDates = unit === DAYS && phrasing.maxUnits === 1;
  const value = countsDates ? Math.max(periods, first.smaller ? 1 : 0) : valueByCalendar(passed, periods);
  count.values[unit] = value;
  return {
    count: !value === !passed ? count : countOf(first, count.values, value ? only(unit) : NO_UNITS),
    periods,
    word: calendarWord(words, unit, value, periods, phrasing.past),
  };
};
