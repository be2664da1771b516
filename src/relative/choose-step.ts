import { keep } from "../cache/keep.js";
import { steadyWallAt } from "../calendar/age.js";
import { dayOf } from "../calendar/days.js";
import type { Zone } from "../calendar/zone.js";
import { createPhrasing, type Phrasing } from "./phrasing.js";
import type { RelativeSettings, StepSettings } from "./settings.js";
import type { RelativeState } from "./state.js";

/** Whether a date is not on the side that the option `tense` names. */
export const countsAsPresent = (date: number, now: number, tense: RelativeSettings["tense"]): boolean =>
  tense === (date > now ? "past" : "future");

/** The place of the first step whose bound holds. The last step has none. */
const placeOfStep = (steps: readonly StepSettings[], date: number, now: number, zone: Zone): number => {
  const gap = date > now ? date - now : now - date;
  // The zone is asked only if the calendar is needed.
  let days: number | undefined;
  for (let place = 0; ; place++) {
    const step = steps[place] as StepSettings;
    if (step.belowDays === Infinity) {
      if (gap < step.below) return place;
    } else {
      days ??= Math.abs(dayOf(steadyWallAt(date, zone)) - dayOf(steadyWallAt(now, zone)));
      if (days < step.belowDays) return place;
    }
  }
};

/** The first step that holds for a date, as it is phrased in the date's tense. The present counts as past, unless that is ruled out. */
export const chooseStep = (date: number, now: number, zone: Zone, state: RelativeState): Phrasing => {
  const settings = state.settings;
  const steps = settings.steps;
  const tense = settings.tense;
  const dateInTense = tense && countsAsPresent(date, now, tense) ? now : date;
  const place = steps.length > 1 ? placeOfStep(steps, dateInTense, now, zone) : 0;

  const past = dateInTense <= now && tense !== "future";
  const cached = past ? state.cachedPast : state.cachedFuture;
  return cached[place] || keep(cached, place, createPhrasing(settings, steps[place] as StepSettings, past));
};
