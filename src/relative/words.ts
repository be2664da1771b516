// When a count gives way to the calendar's own word, such as "yesterday" or "last month".

import type { Words } from "../locale/relative.js";
import { DAYS, SECONDS, type Unit, WEEKS } from "../units/unit.js";

/** No word goes further than the day before yesterday. */
const MAX_WORD_COUNT = 2;

/**
 * Whether the calendar has a say in the text of one unit.
 * @param firstWeekday Without one, weeks have no words.
 */
export const followsCalendar = (unit: Unit, count: number, firstWeekday: number): boolean =>
  unit === DAYS || (unit < DAYS && count <= MAX_WORD_COUNT && (unit !== WEEKS || firstWeekday > 0));

/**
 * The number to say. Days are counted between calendar dates. A larger unit keeps its count, but
 * less than a month is still "last month" if the calendar has moved on.
 * @param periods How many days, weeks, months or years the calendar has moved on.
 */
export const valueByCalendar = (unit: Unit, count: number, periods: number): number =>
  unit === DAYS ? periods : count || Math.min(periods, 1);

/** A word is used only where the calendar agrees with the number. */
export const calendarWord = (
  words: Words,
  unit: Unit,
  value: number,
  periods: number,
  past: boolean,
): string | undefined => (value === periods ? words[unit]?.[past ? -value : value] : undefined);

/** The word for less than one of the smallest unit, where that is hours or less. */
export const nowWord = (words: Words): string | undefined => words[SECONDS]?.[0];
