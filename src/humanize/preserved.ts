// Without the option `units`, the whole years, months and weeks that an amount gives are preserved:
// { months: 14, days: 40 } prints as it is. There is one function for each kind of arithmetic.

import { type ExactTime, timeOf, wholeUnits } from "../amount/exact-time.js";
import type { TickLengths } from "../amount/measures.js";
import type { ExactSum } from "../amount/sum-exact.js";
import { termTicks } from "../amount/sum-whole.js";
import type { Terms } from "../amount/terms.js";
import { add, subtract } from "../decimal/add.js";
import type { Decimal } from "../decimal/decimal.js";
import type { FieldValue } from "../fields/duration.js";
import { MONTHS, type Unit, WEEKS, YEARS } from "../units/unit.js";
import { NO_UNITS, only, type UnitSet, withUnit } from "../units/unit-set.js";

/** The preserved counts of years, months and weeks. */
export type Preserved<Count> = readonly [years: Count, months: Count, weeks: Count];

/** Beside years, twelve months are one more year. Whoever counts past twelve wants them as months. */
const MONTHS_AS_GIVEN = 13;

export const preservedExact = ({ times, lengths }: ExactSum): Preserved<Decimal> => {
  const count = (time: ExactTime, unit: Unit): Decimal => wholeUnits(time, unit, lengths);
  const both = add(times[YEARS], times[MONTHS]);
  const mayCarry = +count(times[YEARS], YEARS) > 0 && +count(times[MONTHS], MONTHS) < MONTHS_AS_GIVEN;
  const years = count(mayCarry ? both : times[YEARS], YEARS);
  return [years, count(subtract(both, timeOf(years, YEARS, lengths)), MONTHS), count(times[WEEKS], WEEKS)];
};

/** The ticks of a term, without its sign, of an amount that `sumWhole` has summed. */
const ticksIn = (values: Terms["values"], unit: Unit, lengths: TickLengths): number =>
  Math.abs(termTicks(values[unit], unit, lengths) || 0);

export const preservedWhole = (values: Terms["values"], lengths: TickLengths): Preserved<number> => {
  const yearTicks = values[YEARS] ? ticksIn(values, YEARS, lengths) : 0;
  const monthTicks = values[MONTHS] ? ticksIn(values, MONTHS, lengths) : 0;
  const weeks = values[WEEKS] ? Math.floor(ticksIn(values, WEEKS, lengths) / lengths[WEEKS]) : 0;
  const both = yearTicks + monthTicks;
  const mayCarry = monthTicks < MONTHS_AS_GIVEN * lengths[MONTHS];
  const years = yearTicks < lengths[YEARS] ? 0 : Math.floor((mayCarry ? both : yearTicks) / lengths[YEARS]);
  return [years, Math.floor((both - years * lengths[YEARS]) / lengths[MONTHS]), weeks];
};

/** The units that have a preserved count. */
export const preservedUnits = (preserved: Preserved<FieldValue>): UnitSet => {
  let units = NO_UNITS;
  if (+preserved[YEARS]) units = only(YEARS);
  if (+preserved[MONTHS]) units = withUnit(units, MONTHS);
  if (+preserved[WEEKS]) units = withUnit(units, WEEKS);
  return units;
};

/**
 * The most that a unit may count, if there is a limit. Where months are the last unit shown, they take
 * in the days, and what that adds may carry into the years: 1 year, 11 months and 40 days are 2 years.
 */
export const limitOf = <Count extends FieldValue>(
  preserved: Preserved<Count>,
  unit: Unit,
  last: Unit,
): Count | undefined =>
  last === MONTHS && +preserved[MONTHS] < 12 ? undefined : (preserved as readonly Count[])[unit];
