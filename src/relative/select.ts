import { FIELDS, singular } from "../units/unit.js";
import { dateInTense, type Instants, measureDate, NOW_STEP, phrasingAt, stepIndexAt } from "./instants.js";
import type { RelativeState } from "./state.js";

/**
 * What was counted of a date, in the first unit. The past is negative.
 * @example
 * const counted: RelativeSelection = { value: -5, unit: "minute" };
 */
export interface RelativeSelection {
  value: number;
  unit: "year" | "month" | "week" | "day" | "hour" | "minute" | "second";
}

export const selectCount = (instants: Instants, state: RelativeState): RelativeSelection => {
  const { now, zone } = instants;
  const date = dateInTense(instants.date, now, state.settings.tense);
  const index = stepIndexAt(date, now, state.settings, zone);
  if (index === NOW_STEP) return { value: 0, unit: "second" };
  const phrasing = phrasingAt(date, now, state, index);
  const { first, values } = measureDate(date, now, phrasing, zone).count;
  const value = values[first.unit];
  return {
    value: phrasing.past && value ? -value : value,
    unit: singular(FIELDS[first.unit]) as RelativeSelection["unit"],
  };
};
