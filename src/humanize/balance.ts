import { type Decimal, isZero, toDecimal, truncate } from "../decimal/decimal.js";
import { type RoundingMode, round } from "../decimal/round.js";
import type { Duration } from "../duration/fields.js";
import { MONTHS, SECONDS } from "../locale/units.js";
import type { RoundingRule } from "../number/rounding-rule.js";
import { lastShown, type Scale } from "./scale.js";
import { addUnits, inUnit } from "./unit-sizes.js";

/**
 * No unit's size has more than eight digits, so this many more places reach a quotient's first
 * significant digit and the one after it, and the end of one that ends.
 */
const GUARD_PLACES = 9;

/** The position of the first count that is not zero, or else of the last count. */
const firstShown = (counts: readonly Decimal[]): number => {
  let first = 0;
  while (first < counts.length - 1 && counts[first] === "0") first++;
  return first;
};

/**
 * Rounds the sum of the fields once, at the last unit to show, and carries all the way up.
 * @param keptUnits How many of the first units show the count that the fields have of them.
 */
export const balance = (
  { negative, counts: fields }: Duration,
  scale: Scale,
  keptUnits: number,
  rule: RoundingRule | undefined,
  mode: RoundingMode,
): Duration => {
  const seconds = fields.reduce<Decimal>(
    (sum, value, unit) => addUnits(sum, toDecimal(value || 0), unit, 1),
    "0",
  );
  const units = isZero(seconds) ? scale.units.slice(0, scale.smallest + 1) : scale.units;

  // Split the amount. A kept count that is as many as fit is balanced already, and may carry.
  const pinned: Decimal[] = [];
  const rests: Decimal[] = [];
  let rest = seconds;
  const before = units.map((unit, index) => {
    let count = truncate(inUnit(rest, unit, 0));
    const given = truncate(toDecimal(fields[unit] || 0));
    if (index < keptUnits && given !== count) count = pinned[index] = given;
    rests.push(rest);
    rest = addUnits(rest, count, unit, -1);
    return count;
  });
  const last = lastShown(scale, firstShown(before));
  const lastUnit = units[last] as number;

  // Round the whole amount, less the units that are no multiple of the last or must not change.
  // Significant digits are those of the last field alone.
  let start = last;
  while (rule?.basis !== "significance" && (units[start - 1] as number) > MONTHS && !pinned[start - 1])
    start--;
  const portion = rests[start] as Decimal;
  const quotient = (extraPlaces: number) => inUnit(portion, lastUnit, GUARD_PLACES + extraPlaces);
  const rounded = rule
    ? rule.applyToQuotient(quotient, mode, negative)
    : round(quotient(0), 0, mode, negative);

  // Split again, which carries. What a carry overshoots a month or a year by is not real time.
  let overshot = false;
  rest = addUnits(addUnits(seconds, portion, SECONDS, -1), rounded, lastUnit, 1);
  const after = units.slice(0, last + 1).map((unit, index) => {
    const count = overshot ? "0" : (index < last && pinned[index]) || truncate(inUnit(rest, unit, 0));
    rest = addUnits(rest, count, unit, -1);
    if (index < last && unit <= MONTHS && count !== before[index]) overshot = true;
    return count;
  });

  const first = firstShown(after);
  const end = Math.min(lastShown(scale, first), last);
  // A carry that moves the last unit up leaves a whole number, with the zeros that the rule shows.
  const fraction = (rule && (overshot || end < last) ? rule.applyTo("0", mode, negative) : rounded).replace(
    /\d+/,
    "",
  );
  const counts: Duration["counts"] = [];
  for (let index = first; index <= end; index++) {
    counts[units[index] as number] = after[index] + (index < end ? "" : fraction);
  }
  return { negative, counts };
};
