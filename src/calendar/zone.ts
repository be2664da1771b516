import { DAY } from "./days.js";

/** How many milliseconds a zone's clocks are ahead of UTC at an instant. */
export type Zone = (instant: number) => number;

/** The last instant of a `Date`; the first is its negative. */
export const MAX_INSTANT = 8.64e15;

/** The nearest instant that a `Date` can hold. */
export const withinDates = (instant: number): number =>
  Math.max(Math.min(instant, MAX_INSTANT), -MAX_INSTANT);

/** By 1973 every zone was a whole number of minutes from UTC. */
const WHOLE_MINUTES_SINCE = 1e11;

/** The host's own zone. It is asked each time, since a phone's zone can change while an app runs. */
export const hostZone: Zone = (instant) => {
  if (instant > WHOLE_MINUTES_SINCE && instant < MAX_INSTANT)
    return new Date(instant).getTimezoneOffset() * -60000;
  // Engines leave the seconds of an older offset out of `getTimezoneOffset`, but their clocks have them.
  const date = new Date(withinDates(instant));
  const roughSeconds = -Math.round(date.getTimezoneOffset()) * 60;
  const secondsOnClock =
    (date.getMinutes() - date.getUTCMinutes()) * 60 + date.getSeconds() - date.getUTCSeconds();
  const wholeHours = Math.round((roughSeconds - secondsOnClock) / 3600);
  return (wholeHours * 3600 + secondsOnClock) * 1000;
};

/** What a zone's clocks show at an instant, as milliseconds since they showed 1970. */
export const wallAt = (instant: number, zone: Zone): number => instant + zone(instant);

/** When a zone's clocks show a time: the first of two, and for a skipped one as long after as was skipped. */
export const instantAt = (wall: number, zone: Zone): number => {
  const before = wall - zone(wall - DAY);
  if (wallAt(before, zone) === wall) return before;
  const after = wall - zone(wall + DAY);
  return wallAt(after, zone) === wall ? after : before;
};
