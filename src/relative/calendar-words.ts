import type { Words } from "../locale/relative.js";
import type { Unit } from "../units/unit.js";

/**
 * The number to say of a single unit from days up, where words are wanted.
 * @param count How many whole ones have passed.
 * @param periods How often the calendar has moved on to a new one.
 */
export const valueByCalendar = (count: number, periods: number): number => count || Math.min(periods, 1);

/** A word such as "last month" is used only where the calendar agrees with the number. */
export const calendarWord = (
  words: Words,
  unit: Unit,
  value: number,
  periods: number,
  past: boolean,
): string | undefined => (value === periods ? words[unit]?.[past ? -value : value] : undefined);
