// A time zone as a list of its clock changes. The page cannot name a zone without `Intl`, so a link
// carries this list, and its days begin where they did for its sender.

import { localOffsetAt, offsetOf } from "./moment.js";

export interface ClockChange {
  /** In epoch milliseconds. */
  readonly time: number;
  /** The minutes east of UTC from then on. */
  readonly offset: number;
}

export interface Zone {
  /** The minutes east of UTC before any change. */
  readonly offset: number;
  /** In order of time. */
  readonly changes: readonly ClockChange[];
}

const MINUTE = 60_000;
export const DAY = 86_400_000;

/** Counting between two dates looks at no day that is more than a year from both. */
const REACH = 370 * DAY;

export const offsetAt = ({ offset, changes }: Zone, time: number): number =>
  changes.findLast((change) => change.time <= time)?.offset ?? offset;

/** The first minute after `start` at which the browser's offset is another, given that it is at `end`. */
function timeOfChange(start: number, end: number): number {
  if (end - start <= MINUTE) return end;
  const middle = start + Math.floor((end - start) / MINUTE / 2) * MINUTE;
  return localOffsetAt(middle) === localOffsetAt(start)
    ? timeOfChange(middle, end)
    : timeOfChange(start, middle);
}

/** The browser's zone around a moment, which may be empty, and around the present. */
export function localZone(moment: string): Zone {
  const now = Date.now();
  const starts = [moment ? Date.parse(moment) : now, now].map(
    (time) => Math.floor((time - REACH) / DAY) * DAY,
  );
  const days = starts
    .flatMap((start) => Array.from({ length: (2 * REACH) / DAY + 1 }, (_, index) => start + index * DAY))
    .sort((a, b) => a - b);
  const changes = days.flatMap((day, index) => {
    const before = days[index - 1] ?? day;
    const offset = localOffsetAt(day);
    return offset === localOffsetAt(before) ? [] : [{ time: timeOfChange(before, day), offset }];
  });
  return { offset: localOffsetAt(days[0] as number), changes };
}

/** The same zone with only the changes between two instants. */
export const zoneBetween = (zone: Zone, start: number, end: number): Zone => ({
  offset: offsetAt(zone, start),
  changes: zone.changes.filter(({ time }) => time > start && time <= end),
});

/** The first offset, and then each change as its minutes since 1970 and its offset. */
export const writeZone = ({ offset, changes }: Zone): string =>
  [offset, ...changes.flatMap((change) => [change.time / MINUTE, change.offset])].join("_");

const ZONE = /^-?\d{1,3}(_-?\d{1,10}_-?\d{1,3}){0,40}$/;

/** Where an address has no valid zone, a moment with a foreign offset keeps that offset all year. */
export function readZone(text: string, moment: string): Zone {
  if (!ZONE.test(text)) {
    const isLocal = !moment || offsetOf(moment) === localOffsetAt(Date.parse(moment));
    return isLocal ? localZone(moment) : { offset: offsetOf(moment), changes: [] };
  }
  const [offset = 0, ...rest] = text.split("_").map(Number);
  const changes = Array.from({ length: rest.length / 2 }, (_, index) => ({
    time: (rest[2 * index] as number) * MINUTE,
    offset: rest[2 * index + 1] as number,
  }));
  return { offset, changes: changes.sort((a, b) => a.time - b.time) };
}
