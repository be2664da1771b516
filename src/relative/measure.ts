import { countBetween, TIME_LENGTHS } from "../calendar/count.js";
import { addMonths, DAY, dayOf, monthOf } from "../calendar/days.js";
import { readDate } from "../calendar/read-date.js";
import { defaultZone } from "../calendar/read-zone.js";
import { instantAt, wallAt, type Zone } from "../calendar/zone.js";
import { DAYS, HOURS, MONTHS, SECONDS, type Unit, WEEKS, YEARS } from "../units/unit.js";
import { firstUnits, smallestOf, unitsFrom, unitsIn, unitsThrough } from "../units/unit-set.js";
import type { RelativeSettings } from "./settings.js";

/** What is to be said of a date. */
export interface Gap {
  readonly past: boolean;
  /** The first and the last unit that may be shown. */
  readonly first: Unit;
  readonly last: Unit;
  /** By unit. */
  readonly counts: number[];
  /** A word such as "yesterday" that stands for it all. */
  word: string | undefined;
}

/** The counts from the earlier instant to the later, and the units of them that `maxUnits` shows. */
const countGap = (
  earlier: number,
  later: number,
  past: boolean,
  { units, maxUnits }: RelativeSettings,
  zone: Zone,
): Gap => {
  const { counts } = countBetween(earlier, later, units, zone);
  const first = unitsIn(units).filter((unit) => counts[unit])[0] ?? smallestOf(units);
  const last = smallestOf(firstUnits(unitsFrom(units, first), maxUnits));
  return { past, first, last, counts, word: undefined };
};

/** The later instant, moved on to the end of the last unit if it is at least halfway there. */
const roundLater = (
  earlier: number,
  later: number,
  { counts, last }: Gap,
  { units }: RelativeSettings,
  zone: Zone,
): number => {
  const length = TIME_LENGTHS[last];
  if (length) {
    const { rest } = countBetween(earlier, later, unitsThrough(units, last), zone);
    return rest * 2 < length ? later : later - rest + length;
  }
  const startWall = wallAt(earlier, zone);
  const startDay = dayOf(startWall);
  const wallAfter = (extra: number): number => {
    const count = (unit: Unit): number =>
      unit > last ? 0 : (counts[unit] || 0) + (unit === last ? extra : 0);
    const months = 12 * count(YEARS) + count(MONTHS);
    const day = addMonths(startDay, months, last < WEEKS) + 7 * count(WEEKS) + count(DAYS);
    return startWall + (day - startDay) * DAY;
  };
  const next = wallAfter(1);
  return wallAt(later, zone) * 2 < wallAfter(0) + next ? later : instantAt(next, zone);
};

/** How many days, months or years the calendar has turned between two instants. */
const turnsBetween = (earlier: number, later: number, unit: Unit, zone: Zone): number => {
  const pageAt = (instant: number): number => {
    const day = dayOf(wallAt(instant, zone));
    return unit === DAYS ? day : Math.floor(monthOf(day) / (unit === YEARS ? 12 : 1));
  };
  return Math.max(pageAt(later) - pageAt(earlier), 0);
};

/** Counts from a date to now, rounds, and chooses a word where the options and the calendar allow one. */
export const measure = (date: number, now: number, settings: RelativeSettings, zone: Zone): Gap => {
  const past = date <= now;
  const earlier = past ? date : now;
  const later = past ? now : date;
  let gap = countGap(earlier, later, past, settings, zone);
  if (settings.roundingMode === "halfExpand") {
    const rounded = roundLater(earlier, later, gap, settings, zone);
    if (rounded !== later) gap = countGap(earlier, rounded, past, settings, zone);
  }

  const { first, counts } = gap;
  const count = counts[first];
  if (
    settings.numeric === "always" ||
    first === WEEKS ||
    (count && (first >= HOURS || settings.maxUnits > 1))
  )
    return gap;
  const words = settings.wording.distinctWords || settings.wording.words;
  if (first >= HOURS) {
    gap.word = words[SECONDS]?.[0];
    return gap;
  }
  // No word goes beyond two.
  if (first < DAYS && count && count > 2) return gap;
  const turns = turnsBetween(earlier, later, first, zone);
  if (first === DAYS || !count) counts[first] = turns;
  if (counts[first] === turns) gap.word = words[first]?.[past ? -turns : turns];
  return gap;
};

/** As `measure`, for dates as a caller gives them. */
export const measureDates = (date: unknown, now: unknown, settings: RelativeSettings): Gap => {
  const zone = settings.zone || defaultZone(date, now);
  const instant = readDate("date", date, zone, settings.epochUnit);
  return measure(instant, now === undefined ? Date.now() : readDate("now", now, zone), settings, zone);
};
