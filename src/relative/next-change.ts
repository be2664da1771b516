import { firstInstantAt, steadyWallAt } from "../calendar/age.js";
import { DAY, dayOf } from "../calendar/days.js";
import type { Zone } from "../calendar/zone.js";
import { DAYS } from "../units/unit.js";
import {
  countsAsPresent,
  dateInTense,
  type Instants,
  NOW_STEP,
  phrasingAt,
  stepIndexAt,
} from "./instants.js";
import { countHoldsUntil, nextPeriodAfter } from "./next-count.js";
import { printCounted, printNow } from "./print.js";
import type { RelativeSettings, StepSettings } from "./settings.js";
import type { RelativeState } from "./state.js";

/** The first instant after `now` at which another step may hold, or the tense changes; `Infinity` if none does. */
const nextStepChange = ({ date, now, zone }: Instants, index: number, settings: RelativeSettings): number => {
  const startOfDay = (daysFromDate: number): number =>
    firstInstantAt((dayOf(steadyWallAt(date, zone)) + daysFromDate) * DAY, zone);

  // The gap to a past date grows, until it reaches the bound of its own step.
  if (date <= now) {
    if (settings.tense === "future") return Infinity;
    const { below, belowDays } = settings.steps[index] || { below: settings.nowBelow, belowDays: Infinity };
    return belowDays < Infinity ? startOfDay(Math.ceil(belowDays)) : date + Math.ceil(below);
  }

  // The gap to a future date shrinks, until it falls below the bound of an earlier step.
  if (settings.tense === "past" || index === NOW_STEP) return date;
  const entryInto = ({ below, belowDays }: StepSettings): number =>
    belowDays < Infinity ? startOfDay(1 - Math.ceil(belowDays)) : date - Math.ceil(below) + 1;
  let first = Math.min(date, date - Math.ceil(settings.nowBelow) + 1);
  for (let earlier = 0; earlier < index; earlier++)
    first = Math.min(first, entryInto(settings.steps[earlier] as StepSettings));
  return first;
};

export const timeToMidnight = (now: number, zone: Zone): number => nextPeriodAfter(now, DAYS, 0, zone) - now;

/** The milliseconds until a date's text changes. Where that is unknown or never, they are those until midnight. */
export const timeToChange = ({ date, now, zone }: Instants, state: RelativeState): number => {
  const { settings } = state;
  let firstText: string | undefined;

  // A new count or step mostly has a new text. Where it has not, the walk goes on from there.
  for (let instant = now; instant < Infinity; ) {
    const instants = { date, now: instant, zone };
    const dateShown = dateInTense(date, instant, settings.tense);
    const index = stepIndexAt(dateShown, instant, settings, zone);
    const ownText = index === NOW_STEP ? printNow(settings) : settings.steps[index]?.text;
    if (typeof ownText === "function") {
      return instant > now
        ? instant - now
        : Math.min(nextStepChange(instants, index, settings) - now, timeToMidnight(now, zone));
    }
    const phrasing = phrasingAt(dateShown, instant, state, Math.max(index, 0));
    const text = ownText ?? printCounted(dateShown, instant, phrasing, settings, zone);
    firstText ??= text;
    if (text !== firstText) return instant - now;

    const stepChange = nextStepChange(instants, index, settings);
    const moves = ownText === undefined && !countsAsPresent(date, instant, settings.tense);
    instant = moves ? countHoldsUntil(instants, text, phrasing, settings, stepChange) : stepChange;
  }
  return timeToMidnight(now, zone);
};
