import { steadyWallAt } from "../calendar/age.js";
import { dayOf } from "../calendar/days.js";
import { fromDateObject, readDate } from "../calendar/read-date.js";
import { defaultZone } from "../calendar/read-zone.js";
import { hostZone, type Zone } from "../calendar/zone.js";
import { isObject } from "../check/errors.js";
import { isGiven } from "../check/objects.js";
import { type Measured, measure } from "./measure.js";
import type { RelativeSettings, StepSettings } from "./settings.js";
import { createPhrasing, type Phrasing, type RelativeState } from "./state.js";

/** A date and the present, as epoch milliseconds, with the zone that they are seen in. */
export interface Instants {
  readonly date: number;
  readonly now: number;
  readonly zone: Zone;
}

export const readNow = (now: unknown, zone: Zone): number =>
  now === undefined ? Date.now() : readDate("now", now, zone, undefined);

/** Reads the arguments of a call. */
export const readInstants = (date: unknown, now: unknown, settings: RelativeSettings): Instants => {
  const zone = settings.zone || defaultZone(date, now);
  return { date: readDate("date", date, zone, settings.epochUnit), now: readNow(now, zone), zone };
};

/** Whether a date is one that a placeholder stands for. */
export const isMissingDate = (date: unknown): boolean => {
  const value = isObject(date) ? (fromDateObject(date, hostZone) ?? 0) : date;
  return !isGiven(value) || value === "" || (typeof value === "number" && isNaN(value));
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
export const phrasingAt = (date: number, now: number, state: RelativeState, stepIndex: number): Phrasing => {
  const past = date <= now && state.settings.tense !== "future";
  const cached = past ? state.cachedPast : state.cachedFuture;
  let phrasing = cached[stepIndex];
  if (!phrasing) {
    const { counting } = state.settings.steps[stepIndex] || state.settings;
    phrasing = createPhrasing(state.settings, counting, past ? "past" : "future");
    cached[stepIndex] = phrasing;
  }
  return phrasing;
};

export const measureDate = (date: number, now: number, phrasing: Phrasing, zone: Zone): Measured =>
  phrasing.past ? measure(date, now, phrasing, zone) : measure(now, date, phrasing, zone);
