// Rounding moves the end of the gap on, and counts again. So it carries, and a longer gap never gets less.

import { monthsLater } from "../calendar/age.js";
import { DAY } from "../calendar/days.js";
import type { Zone } from "../calendar/zone.js";
import { UNIT_MILLISECONDS } from "../units/milliseconds.js";
import { DAYS, HOURS, MINUTES, MONTHS, SECONDS, type Unit, WEEKS, YEARS } from "../units/unit.js";
import { withUnit } from "../units/unit-set.js";
import { type Count, countGap, countOf, type Gap, gapBetween } from "./count.js";
import type { Phrasing } from "./phrasing.js";

/** The months, days and milliseconds of a count, with some more of its last unit. */
export const partsOfCount = ({ values, first }: Count, more: number) => {
  const amountOf = (unit: Unit): number => values[unit] + (unit === first.last ? more : 0);
  return {
    months: amountOf(YEARS) * 12 + amountOf(MONTHS),
    days: amountOf(WEEKS) * 7 + amountOf(DAYS),
    milliseconds: ((amountOf(HOURS) * 60 + amountOf(MINUTES)) * 60 + amountOf(SECONDS)) * 1000,
  };
};

/** A gap's count, rounded up always (`expand`) or from the half on. */
export const roundCount = (count: Count, gap: Gap, { scale, roundingMode }: Phrasing, zone: Zone): Count => {
  const { earlier, later, startWall, endWall } = gap;
  const { first, values } = count;
  const { last } = first;
  const countUntil = (wall: number): Count =>
    countGap({ earlier, later, startWall, endWall: wall }, scale, zone);
  if (last >= DAYS) {
    const length = UNIT_MILLISECONDS[last];
    const lead = roundingMode === "expand" ? length - 1 : length / 2;
    return last === DAYS
      ? countUntil(endWall + lead)
      : countGap(gapBetween(earlier, later + lead, zone), scale, zone);
  }

  const wallAfter = (more: number): number => {
    const { months, days } = partsOfCount(count, more);
    return monthsLater(startWall, months) + days * DAY;
  };
  const below = wallAfter(0);
  const above = wallAfter(1);
  if (roundingMode === "expand" ? endWall === below : endWall * 2 < below + above) return count;
  if (last < WEEKS) return countUntil(above);
  // Four weeks do not become a month, even in February: from a day before it, the same gap would be four weeks again.
  const justBelow = countUntil(above - 1);
  if (justBelow.values[WEEKS] !== values[WEEKS]) return justBelow;
  values[WEEKS]++;
  return countOf(first, values, withUnit(count.nonZero, WEEKS));
};
