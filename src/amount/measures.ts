import { type Cache, cacheNewest, findCached } from "../cache/recent.js";
import { isWhole } from "../check/limits.js";
import { type LengthOptions, type Lengths, readLengths } from "../units/lengths.js";
import { type ByUnit, HOURS, mapUnits, YEARS } from "../units/unit.js";

/** By unit: its length in ticks, which are milliseconds, microseconds or nanoseconds. */
export type TickLengths = Readonly<ByUnit<number>>;

/** The lengths of the units, for both kinds of arithmetic. */
export interface Measures {
  /** For exact digits. */
  readonly lengths: Lengths;
  /** For whole numbers: in each kind of tick that makes the days and larger units whole, the longest first. */
  readonly inTicks: readonly TickLengths[];
  /** Whether a month has the length that the caller gave it, and not the mean of lengths that depend on the date. */
  readonly fixesMonths: boolean;
}

const recent: Cache<Measures> = [];

const createMeasures = (options: LengthOptions): Measures => {
  const lengths = readLengths(options);
  const inTicks = [
    mapUnits((unit) => lengths[unit] / 1000),
    lengths,
    mapUnits((unit) => lengths[unit] * 1000),
  ];
  return {
    lengths,
    inTicks: inTicks.filter((ticks) => ticks.slice(YEARS, HOURS).every(isWhole)),
    fixesMonths: (options.daysPerMonth ?? options.daysPerYear) !== undefined,
  };
};

export const readMeasures = (options: LengthOptions): Measures => {
  const key = [options.hoursPerDay, options.daysPerWeek, options.daysPerMonth, options.daysPerYear];
  return findCached(recent, key) || cacheNewest(recent, { key, item: createMeasures(options) }).item;
};
