// The usual relative time: whole ones of a single unit. It is all that the light entry has, and the full
// entry's shortcut, since it makes no object. A property test holds it equal to relative/measure.ts.

import { periodOf, steadyWallAt, wholeMonths } from "../calendar/age.js";
import { DAY, dayOf } from "../calendar/days.js";
import type { Zone } from "../calendar/zone.js";
import type { Words } from "../locale/relative.js";
import { UNIT_MILLISECONDS } from "../units/milliseconds.js";
import { DAYS, type Unit, WEEKS, YEARS } from "../units/unit.js";
import { calendarWord, followsCalendar, nowWord, valueByCalendar } from "./words.js";

/** How one tense is said. */
export interface OneUnitPhrasing {
  readonly past: boolean;
  /** Largest first. */
  readonly units: readonly Unit[];
  /** None where every count is a number. */
  readonly words: Words | undefined;
  /** From 1, for Monday, to 7; zero where weeks have no words. */
  readonly firstWeekday: number;
  /** Set where words are used and no unit is below a day. The time of day then does not matter. */
  readonly countsDates: boolean;
  readonly printCount: (unit: Unit, count: number) => string;
}

/** Says the gap to a date in the largest unit of which one has passed. */
export const printOneUnit = (date: number, now: number, phrasing: OneUnitPhrasing, zone: Zone): string => {
  const units = phrasing.units;
  // A date on the other side counts as the present.
  const earlier = phrasing.past && date < now ? date : now;
  const later = !phrasing.past && date > now ? date : now;
  const gap = later - earlier;
  // The zone is asked only if the calendar is needed.
  let start: number | undefined;
  let end = 0;
  let unit: Unit = YEARS;
  let count = 0;
  for (let index = 0; !count && index < units.length; index++) {
    unit = units[index] as Unit;
    const length = UNIT_MILLISECONDS[unit];
    // No month is that short, and no day, though it may look so where a zone skipped a date.
    if (gap * 2 < length) continue;
    if (unit > DAYS) {
      count = Math.floor(gap / length);
      continue;
    }
    if (start === undefined) {
      start = steadyWallAt(earlier, zone);
      end = steadyWallAt(later, zone);
      if (phrasing.countsDates) {
        start = dayOf(start) * DAY;
        end = dayOf(end) * DAY;
      }
    }
    count = Math.floor(
      unit < WEEKS ? wholeMonths(start, end) / (unit === YEARS ? 12 : 1) : (end - start) / length,
    );
  }

  const words = phrasing.words;
  if (words && unit > DAYS && !count) return nowWord(words) ?? phrasing.printCount(unit, count);
  if (!words || !followsCalendar(unit, count, phrasing.firstWeekday)) return phrasing.printCount(unit, count);
  const periods =
    periodOf(start === undefined ? steadyWallAt(later, zone) : end, unit, phrasing.firstWeekday) -
    periodOf(start ?? steadyWallAt(earlier, zone), unit, phrasing.firstWeekday);
  const value = valueByCalendar(unit, count, periods);
  return calendarWord(words, unit, value, periods, phrasing.past) ?? phrasing.printCount(unit, value);
};
