import { reject } from "../check/errors.js";
import { DAY } from "./days.js";

/** A fixed offset from UTC in milliseconds, or `undefined` for the host's own zone. */
export type Zone = number | undefined;

/** The last instant of a `Date`; the first is its negative. */
export const MAX_INSTANT = 8.64e15;

/** By 1973 every zone was a whole number of minutes from UTC. */
const WHOLE_MINUTES_SINCE = 1e11;

/** The milliseconds of `Z`, `+05`, `+0530` or `+05:30`, or else NaN. */
export const readOffset = (text: string): number => {
  const match = /^(?:z|([-+])([01]\d|2[0-3])(?::?([0-5]\d))?)$/i.exec(text);
  return match ? (+(match[2] || 0) * 60 + +(match[3] || 0)) * (match[1] === "-" ? -60000 : 60000) : NaN;
};

/** Reads the option `timeZone`. */
export const readZone = (name: unknown = "local"): Zone => {
  if (name === "local") return undefined;
  const isText = typeof name === "string";
  const offset = isText ? readOffset(name.replace(/^utc$/i, "z")) : NaN;
  return isNaN(offset) ? reject("timeZone", "local, UTC or an offset such as +05:30", name, isText) : offset;
};

/** How far a zone's clocks are ahead of UTC at an instant. */
export const offsetAt = (instant: number, zone: Zone): number => {
  if (zone !== undefined) return zone;
  const date = new Date(Math.max(Math.min(instant, MAX_INSTANT), -MAX_INSTANT));
  const minutes = -Math.round(date.getTimezoneOffset());
  if (instant > WHOLE_MINUTES_SINCE) return minutes * 60000;
  // Engines leave the seconds of an older offset out, but their clocks have them.
  const missing =
    (date.getMinutes() - date.getUTCMinutes() - minutes) * 60 + date.getSeconds() - date.getUTCSeconds();
  return (minutes * 60 + missing - Math.round(missing / 3600) * 3600) * 1000;
};

/** What a zone's clocks show at an instant, as milliseconds since they showed 1970. */
export const wallAt = (instant: number, zone: Zone): number => instant + offsetAt(instant, zone);

/** When a zone's clocks show a time: the first of two, and for a skipped one as long after as was skipped. */
export const instantAt = (wall: number, zone: Zone): number => {
  const before = wall - offsetAt(wall - DAY, zone);
  if (wallAt(before, zone) === wall) return before;
  const after = wall - offsetAt(wall + DAY, zone);
  return wallAt(after, zone) === wall ? after : before;
};
