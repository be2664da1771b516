import { fromDateObject, readDate } from "../calendar/read-date.js";
import { defaultZone } from "../calendar/read-zone.js";
import { hostZone, type Zone } from "../calendar/zone.js";
import { isObject } from "../check/errors.js";
import { isBlank } from "../check/objects.js";
import type { RelativeState } from "./state.js";

/** A date and the present, as epoch milliseconds, with the zone that they are seen in. */
export interface Instants {
  readonly date: number;
  readonly now: number;
  readonly zone: Zone;
}

export const readNow = (now: unknown, zone: Zone): number =>
  now === undefined ? Date.now() : readDate("now", now, zone, undefined);

/** Reads the arguments of a call. */
export const readInstants = (date: unknown, now: unknown, state: RelativeState): Instants => {
  const zone = state.zone || defaultZone(date, now);
  return { date: readDate("date", date, zone, state.settings.epochUnit), now: readNow(now, zone), zone };
};

/** Whether a date is one that a placeholder stands for. */
export const isMissingDate = (date: unknown): boolean => {
  const value = isObject(date) ? (fromDateObject(date, hostZone) ?? 0) : date;
  return isBlank(value) || (typeof value === "number" && isNaN(value));
};
