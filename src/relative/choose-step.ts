import { cacheAt } from "../cache/cache-at.js";
import { periodOf, steadyWallAt } from "../calendar/age.js";
import type { Zone } from "../calendar/zone.js";
import { createPhrasing, type Phrasing } from "./phrasing.js";
import type { RelativeState } from "./state.js";
import type { StepSettings } from "./steps.js";

/** The place of the first step that holds. The last step always does. */
const placeOfStep = (
  steps: readonly StepSettings[],
  side: "past" | "future",
  date: number,
  now: number,
  zone: Zone,
): number => {
  // The zone is asked only if the calendar is needed.
  let dateWall: number | undefined;
  let nowWall: number | undefined;
  for (let place = 0; ; place++) {
    const step = steps[place] as StepSettings;
    const period = step.period;
    let distance = date - now;
    if (period !== undefined) {
      dateWall ??= steadyWallAt(date, zone);
      nowWall ??= steadyWallAt(now, zone);
      distance = periodOf(dateWall, period, 0) - periodOf(nowWall, period, 0);
    }
    if (Math.abs(distance) < step.below && (step.when || side) === side) return place;
  }
};

/** The first step that holds for a date, as it is phrased in the date's tense. */
export const chooseStep = (date: number, now: number, zone: Zone, state: RelativeState): Phrasing => {
  const settings = state.settings;
  const steps = settings.steps;
  const side = date > now ? "future" : "past";
  const tense = settings.tense || side;
  // A date on the other side counts as the present.
  const place = steps.length > 1 ? placeOfStep(steps, side, tense === side ? date : now, now, zone) : 0;
  const past = tense === "past";
  const cached = past ? state.cachedPast : state.cachedFuture;
  return (
    cached[place] || cacheAt(cached, place, createPhrasing(settings, steps[place] as StepSettings, past))
  );
};
