import { firstInstantAt, periodOf, startOfPeriod, steadyWallAt } from "../calendar/age.js";
import { MAX_INSTANT, type Zone } from "../calendar/zone.js";
import { DAYS } from "../units/unit.js";
import { chooseStep } from "./choose-step.js";
import type { Instants } from "./instants.js";
import { countHoldsUntil, nextPeriodAfter } from "./next-count.js";
import { printCounted } from "./print.js";
import type { RelativeSettings } from "./settings.js";
import type { RelativeState } from "./state.js";
import type { StepSettings } from "./steps.js";

/** The first instant after `now` at which another step may hold, or the side changes; `Infinity` if none does. */
const nextStepChange = (
  { date, now, zone }: Instants,
  step: StepSettings,
  settings: RelativeSettings,
): number => {
  /** The first present that is so many of a step's milliseconds, days, months or years after the date. */
  const presentAfter = ({ period }: StepSettings, count: number): number => {
    const time =
      period === undefined
        ? date + count
        : startOfPeriod(periodOf(steadyWallAt(date, zone), period, 0) + count, period, 0);
    // No present is later than the last date, and doubles cannot count the milliseconds that far.
    if (!(time <= MAX_INSTANT)) return Infinity;
    return period === undefined ? time : firstInstantAt(time, zone);
  };
  // The gap to a past date grows, until it reaches the bound of its own step.
  if (date <= now) return settings.tense === "future" ? Infinity : presentAfter(step, Math.ceil(step.below));
  // The gap to a future date shrinks, until it falls below the bound of an earlier step.
  const { steps } = settings;
  return steps
    .slice(0, settings.tense === "past" ? 0 : steps.indexOf(step))
    .filter(({ when }) => when !== "past")
    .reduce((first, earlier) => Math.min(first, presentAfter(earlier, 1 - Math.ceil(earlier.below))), date);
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
    // A date on the other side stays the present.
    const moves = step.text === undefined && (phrasing.past ? date <= instant : date > instant);
    instant = moves ? countHoldsUntil(instants, text, phrasing, settings, stepChange) : stepChange;
  }
  return timeToMidnight(now, zone);
};
