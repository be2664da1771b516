// The usual path: it splits and rounds an amount in whole numbers, by the rules in rounding.ts.
// Exact digits take some hundred times as long.

import type { TickLengths } from "../amount/measures.js";
import { isWhole, TWO_TO_THE_53 } from "../check/limits.js";
import { fitZeros, toDecimal } from "../decimal/decimal.js";
import { roundsAway } from "../decimal/rounding-mode.js";
import type { Duration, FieldValue } from "../fields/duration.js";
import type { RoundingRule } from "../number/rounding-rule.js";
import type { Scale } from "../units/scale.js";
import { type ByUnit, DAYS, zeroForEachUnit } from "../units/unit.js";
import type { UnitSet } from "../units/unit-set.js";
import { limitOf, type Preserved } from "./preserved.js";
import { CARRIES, integerDigitsOfQuotient, roundLastField } from "./round-last-field.js";
import { carryInto, type RoundingSettings, WHOLE_UNITS } from "./rounding.js";

/** The last field's rounded value, with the trailing zeros that the precision shows. */
const showValue = (
  value: number,
  time: number,
  length: number,
  { minPlacesOf }: RoundingRule,
): FieldValue => {
  if (!minPlacesOf && isWhole(value)) return value;
  const digits = toDecimal(value);
  return minPlacesOf ? fitZeros(digits, minPlacesOf(digits, integerDigitsOfQuotient(time, length))) : digits;
};

/**
 * The rounded duration, or `undefined` where doubles might not be exact.
 * @param ticks The amount, with its sign.
 */
export const roundWhole = (
  ticks: number,
  lengths: TickLengths,
  scale: Scale,
  preserved: Preserved<number> | undefined,
  settings: RoundingSettings,
): Duration | undefined => {
  const negative = ticks < 0;
  let rest = negative ? -ticks : ticks;
  // The unit that rounding up could carry into, and how far off its next whole one is.
  let carry: Scale | undefined;
  let toCarry = Infinity;
  let first = scale;
  while (rest < lengths[first.unit] && first.smaller && (rest || !first.smaller.isLone)) {
    carry = first;
    toCarry = lengths[first.unit] - rest;
    first = first.smaller;
  }

  const last = first.last;
  const values: ByUnit<FieldValue> = zeroForEachUnit();
  let nonZero = 0;
  for (let link: Scale | undefined = first; link && link.unit < last; link = link.smaller) {
    const unit = link.unit;
    const length = lengths[unit];
    if (rest >= length) {
      let count = Math.floor(rest / length);
      const limit = preserved && unit < DAYS ? limitOf(preserved, unit, last) : undefined;
      if (limit !== undefined && limit < count) count = limit;
      values[unit] = count;
      // Setting the bit here, and not through `withUnit`, saves a twentieth of a call on QuickJS.
      if (count) nonZero |= 1 << unit;
      rest -= count * length;
    }
    if (rest >= length) toCarry = Infinity;
    else if (length - rest < toCarry) {
      carry = link;
      toCarry = length - rest;
    }
  }

  const precision = settings.precision;
  const length = lengths[last];
  const below = Math.floor(rest / length);
  const excess = rest - below * length;
  let value = below;
  if (precision !== WHOLE_UNITS || toCarry <= length || excess * 2 === length || length < 1) {
    value = roundLastField(rest, toCarry, negative, first, values, lengths, settings);
    if (value === CARRIES && carry) return carryInto(carry, first, negative, values, precision);
    if (!(value < TWO_TO_THE_53)) return undefined;
    values[last] = showValue(value, rest, length, precision);
  } else {
    // The usual case is spared all that: whole units, and neither a tie nor a carry in reach.
    if (excess && roundsAway(settings.roundingMode, negative, excess * 2 - length, false)) value++;
    values[last] = value;
  }
  if (value) nonZero |= 1 << last;
  return { negative, given: first.shown, nonZero: nonZero as UnitSet, values };
};
