import { FIELDS, singular } from "../units/unit.js";
import { chooseStep } from "./choose-step.js";
import type { Instants } from "./instants.js";
import { measure } from "./measure.js";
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

export const selectCount = ({ date, now, zone }: Instants, state: RelativeState): RelativeSelection => {
  const phrasing = chooseStep(date, now, zone, state);
  if (phrasing.step.isNow) return { value: 0, unit: "second" };
  const { first, values } = measure(date, now, phrasing, zone).count;
  const value = values[first.unit];
  return {
    value: phrasing.past && value ? -value : value,
    unit: singular(FIELDS[first.unit]) as RelativeSelection["unit"],
  };
};
