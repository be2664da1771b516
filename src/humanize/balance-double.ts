// A shortcut through `readAmount`, `balance` and `roundBalanced`, for the amounts that a double
// holds exactly. Exact digits take some twenty times as long. A property test holds the two equal.

import { toDecimal } from "../decimal/decimal.js";
import { roundsAway } from "../decimal/round.js";
import { type Duration, zeroValues } from "../duration/duration.js";
import { DAYS, MILLISECONDS, smallestOf, type Unit, type UnitSet, unitsIn } from "../locale/units.js";
import { MAX_DOUBLE_ERROR } from "./double-error.js";
import { shownFrom } from "./scale.js";
import type { HumanizerSettings } from "./settings.js";

/** Up to here a double holds every integer and half, and 15 digits survive as its shortest form. */
const LIMIT = 1e15;

/** One unit of the scale, measured in ticks: milliseconds, or the input unit where that is smaller. */
export interface Rung {
  readonly unit: Unit;
  readonly size: number;
  /** The units shown of an amount that starts in this one. */
  readonly given: UnitSet;
  /** What such an amount is rounded to; zero where a larger unit can begin between two steps. */
  readonly step: number;
  /** The size of the input unit. */
  readonly ticks: number;
  readonly smaller: Rung | undefined;
}

/** The rung of the largest unit, if the shortcut can serve these settings. */
export const createLadder = (settings: HumanizerSettings): Rung | undefined => {
  const { scale, lengths, inputUnit, precision } = settings;
  if (precision.basis !== "fraction" || (settings.defaultUnits && inputUnit < DAYS)) return undefined;
  const sizeOf = (unit: Unit): number =>
    ((lengths[unit] as number) * 1000 ** Math.max(inputUnit - MILLISECONDS, 0)) / 1000;
  const units = unitsIn(scale.units | scale.alone);
  return units.reduceRight<Rung | undefined>((smaller, unit) => {
    const given = shownFrom(scale, scale.units, unit);
    const step = sizeOf(smallestOf(given)) / 10 ** precision.maxDigits;
    const uneven = step % 1 || units.some((larger) => given >> larger && sizeOf(larger) % step);
    return { unit, size: sizeOf(unit), given, step: uneven ? 0 : step, ticks: sizeOf(inputUnit), smaller };
  }, undefined);
};

/** The rounded duration, or `undefined` where doubles might not be exact. */
export const balanceDouble = (amount: number, settings: HumanizerSettings): Duration | undefined => {
  let rung = settings.ladder;
  if (!rung) return undefined;
  const negative = amount < 0;
  let rest = (negative ? -amount : amount) * rung.ticks;
  let larger = rung;
  while (rest < rung.size && rung.smaller) {
    larger = rung;
    rung = rung.smaller;
  }
  const { step } = rung;
  if (!(step && rest && rest < LIMIT)) return undefined;

  const excess = rest % step;
  if (amount % 1) {
    // Close to a result or a midpoint, the amount may stand for that.
    const margin = rest * MAX_DOUBLE_ERROR;
    if (margin > 0.1 || (excess % (step / 2) && (excess + margin) % (step / 2) < 2 * margin))
      return undefined;
  }
  if (excess) {
    rest -= excess;
    if (roundsAway(settings.roundingMode, negative, excess * 2 - step, (rest / step) % 2)) rest += step;
    if (rest === larger.size) rung = larger;
  }

  const { given } = rung;
  const values = zeroValues();
  let nonZero = 0;
  for (; rung.smaller && given >> rung.unit > 1; rung = rung.smaller) {
    const { unit, size } = rung;
    if (rest < size) continue;
    const smaller = rest % size;
    values[unit] = (rest - smaller) / size;
    nonZero |= 1 << unit;
    rest = smaller;
  }
  const { unit, size } = rung;
  const { precision } = settings;
  values[unit] = precision.maxDigits
    ? precision.applyTo(toDecimal(rest / size), "trunc", false)
    : rest / size;
  return { negative, given, nonZero: rest ? nonZero | (1 << unit) : nonZero, values };
};
