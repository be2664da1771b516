// Splits the rounded variable `time` into the counts of its units.

import { FIELDS, MILLISECONDS, type Unit } from "../../units/unit.js";
import { FRACTION_NAMES } from "./clock.js";
import { type Code, dividedBy, numeral } from "./code.js";
import type { DurationPlan } from "./duration-plan.js";
import { type Line, local } from "./lines.js";

/** The count of a unit, where the time is a whole number of those. */
export const onlyCount = ({ countsSeconds, sizeOf }: DurationPlan, unit: Unit): Code =>
  countsSeconds && unit === MILLISECONDS ? "Math.round(time * 1e3)" : dividedBy("time", sizeOf(unit));

function countBeside(plan: DurationPlan, unit: Unit, larger: Unit | undefined): Code {
  const { countsSeconds, sizeOf, units, fraction } = plan;
  if (countsSeconds && unit === MILLISECONDS)
    return `Math.round(time % ${numeral(sizeOf(larger as Unit))} * 1e3)`;
  const size = sizeOf(unit);
  const isWhole = size === 1 && !fraction && unit === units.at(-1);
  const whole = isWhole ? "time" : `Math.floor(${dividedBy("time", size)})`;
  return larger === undefined ? whole : `${whole} % ${sizeOf(larger) / size}`;
}

/** The statements that declare a variable for each unit, under its name, and one for a clock's fraction. */
export function declareCounts(plan: DurationPlan): Line[] {
  const { units, fraction, countsSeconds } = plan;
  const counts = units.map((unit, index) => local(FIELDS[unit], countBeside(plan, unit, units[index - 1])));
  if (!fraction) return counts;
  const perSecond = 10 ** fraction.places;
  const digits = countsSeconds
    ? `Math.round(time % 1 * ${perSecond})`
    : dividedBy("time % 1e3", 1000 / perSecond);
  return [...counts, local(FRACTION_NAMES[fraction.places] as string, digits)];
}
