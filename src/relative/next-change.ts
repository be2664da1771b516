import { firstInstantAt, steadyWallAt } from "../calendar/age.js";
import { DAY, dayOf } from "../calendar/days.js";
import type { Zone } from "../calendar/zone.js";
import { DAYS } from "../units/unit.js";
import { chooseStep, countsAsPresent } from "./choose-step.js";
import type { Instants } from "./instants.js";
import { countHoldsUntil, nextPeriodAfter } from "./next-count.js";
import { printCounted } from "./print.js";
import type { RelativeSettings, StepSettings } from "./settings.js";
import type { RelativeState } from "./state.js";

/** The first instant after `now` at which another step may hold, or the tense changes; `Infinity` if none does. */
const nextStepChange = (
  { date, now, zone }: Instants,
  step: StepSettings,
  settings: RelativeSettings,
): number => {
  const startOfDay = (daysFromDate: number): number =>
    firstInstantAt((dayOf(steadyWallAt(date, zone)) + daysFromDate) * DAY, zone);
  // The gap to a past date grows, until it reaches the bound of its own step.
  if (date <= now) {
    if (settings.tense === "future") return Infinity;
    return step.belowDays < Infinity ? startOfDay(Math.ceil(step.belowDays)) : date + Math.ceil(step.below);
  }
  // The gap to a future date shrinks, until it falls below the bound of an earlier step.
  if (settings.tense === "past") return date;
  const entryInto = ({ below, belowDays }: StepSettings): number =>
    belowDays < Infinity ? startOfDay(1 - Math.ceil(belowDays)) : date - Math.ceil(below) + 1;
  const { steps } = settings;
  return steps
    .slice(0, steps.indexOf(step))
    .reduce((first, earlier) => Math.min(first, entryInto(earlier)), date);
};

export const timeToMidnight = (now: number, zone: Zone): number => nextPeriodAfter(now, DAYS, 0, zone) - now;

/** The milliseconds until a date's text changes. Where that is unknown or never, they are those until midnight. */
export const timeToChange = ({ date, now, zone }: Instants, state: RelativeState): number => {
  const { settings } = state;
  let firstText: string | undefined;
  // A new count or step mostly has a new text. Where it has not, the walk goes on from there.
  for (let instant = now; instant < Infinity; ) {
    const instants = { date, now: instant, zone };
    const phrasing = chooseStep(date, instant, zone, state);
    const { step } = phrasing;
    if (typeof step.text === "function") {
      return instant > now
        ? instant - now
        : Math.min(nextStepChange(instants, step, settings) - now, timeToMidnight(now, zone));
    }

    const text = step.text ?? printCounted(date, instant, phrasing, settings, zone);
    firstText ??= text;
    if (text !== firstText) return instant - now;

    const stepChange = nextStepChange(instants, step, settings);
    const moves = step.text === undefined && !countsAsPresent(date, instant, settings.tense);
    instant = moves ? countHoldsUntil(instants, text, phrasing, settings, stepChange) : stepChange;
  }
  return timeToMidnight(now, zone);
};
