import { steadyWallAt } from "../calendar/age.js";
import { dayOf } from "../calendar/days.js";
import { fromDateObject, readDate } from "../calendar/read-date.js";
import { defaultZone } from "../calendar/read-zone.js";
import { hostZone, type Zone } from "../calendar/zone.js";
import { isObject } from "../check/errors.js";
import { isGiven } from "../check/objects.js";
import { type Measured, measure } from "./measure.js";
import type { RelativeSettings, StepSettings } from "./settings.js";
import { type Phrasing, phrasingOf, type RelativeState } from "./state.js";

/** A date and the present, as epoch milliseconds, with the zone that they are seen in. */
export interface Instants {
  readonly date: number;
  readonly now: number;
  readonly zone: Zone;
}

/** Reads the arguments of a call. */
export const readInstants = (
  date: unknown,
  now: unknown,
  settings: RelativeSettings,
  chosenZone: Zone | undefined,
): Instants => {
  const zone = chosenZone || defaultZone(date, now);
  return {
    date: readDate("date", date, zone, settings.epochUnit),
    now: now === undefined ? Date.now() : readDate("now", now, zone),
    zone,
  };
};

/** The placeholder, if there is one and the date is one that it stands for. */
export const placeholderFor = (date: unknown, { placeholder }: RelativeSettings): string | undefined => {
  if (placeholder === undefined) return undefined;
  const value = isObject(date) ? (fromDateObject(date, hostZone) ?? 0) : date;
  return !isGiven(value) || value === "" || (typeof value === "number" && isNaN(value))
    ? placeholder
    : undefined;
};

/** Whether a date is not on the side that the option `tense` names. */
export const countsAsPresent = (date: number, now: number, tense: RelativeSettings["tense"]): boolean =>
  tense === (date > now ? "past" : "future");

export const dateInTense = (date: number, now: number, tense: RelativeSettings["tense"]): number =>
  countsAsPresent(date, now, tense) ? now : date;

/** Stands in place of a step's index for a gap below `nowBelow`. */
export const NOW_STEP = -1;

/** The index of the first step that holds. The date must be in the tense. */
export const stepIndexAt = (date: number, now: number, settings: RelativeSettings, zone: Zone): number => {
  const gap = date > now ? date - now : now - date;
  if (gap < settings.nowBelow) return NOW_STEP;
  let days: number | undefined;
  for (let index = 0; ; index++) {
    const step = settings.steps[index] as StepSettings;
    if (step.belowDays === Infinity) {
      if (gap < step.below) return index;
    } else {
      days ??= Math.abs(dayOf(steadyWallAt(date, zone)) - dayOf(steadyWallAt(now, zone)));
      if (days < step.belowDays) return index;
    }
  }
};

/** The phrasing of a step for a date in the tense. The present counts as past, unless that is ruled out. */
export const phrasingAt = (date: number, now: number, state: RelativeState, stepIndex: number): Phrasing =>
  phrasingOf(state, stepIndex, date <= now && state.settings.tense !== "future");

export const measureDate = (date: number, now: number, phrasing: Phrasing, zone: Zone): Measured =>
  phrasing.past ? measure(date, now, phrasing, zone) : measure(now, date, phrasing, zone);
