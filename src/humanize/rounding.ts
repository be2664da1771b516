// An amount goes to one of its two neighbours among the possible results. Those are the multiples of
// the precision's step in the last field, and the points where a larger unit begins: in steps of
// 7 minutes, 59 minutes lie between 56 minutes and an hour. Three cases need a word:
//
// - With one unit in steps of 5, 3 hours do not fall to 0 but to 1 hour, since 55 minutes are a result too.
// - In a preserved "1 month, 45 days" the second month has already begun, so rounding does not carry into it.
// - `halfEven` counts steps through the larger units that hold a whole number of them, so 7.5 days
//   are 8 days however they are split.
//
// round-whole.ts and round-exact.ts follow these rules line by line, and a property test holds them equal.

import { add } from "../decimal/add.js";
import { fitZeros } from "../decimal/decimal.js";
import type { RoundingMode } from "../decimal/rounding-mode.js";
import { type Duration, digitsOf, durationOf, type FieldValue } from "../fields/duration.js";
import { fractionRule, type RoundingRule } from "../number/rounding-rule.js";
import type { Scale } from "../units/scale.js";
import { type ByUnit, mapUnits } from "../units/unit.js";

/** How the last field is rounded. */
export interface RoundingSettings {
  readonly precision: RoundingRule;
  readonly roundingMode: RoundingMode;
}

/** The precision where none is set. */
export const WHOLE_UNITS = /* @__PURE__ */ fractionRule(0, 0);

/** Where a quotient that never ends is rounded, by a precision that would show all of it. */
export const ENDLESS_PLACES = 9;

/**
 * The result where rounding carries: one more of a unit, and nothing after it.
 * @param first The link of the scale that the amount started in.
 */
export const carryInto = (
  carry: Scale,
  first: Scale,
  negative: boolean,
  leading: Readonly<ByUnit<FieldValue>>,
  { minPlacesOf }: RoundingRule,
): Duration => {
  const values = mapUnits((unit) => (unit < carry.unit ? leading[unit] : 0));
  values[carry.unit] = add(digitsOf(leading, carry.unit), "1");
  const { shown, last } = carry.unit < first.unit ? carry : first;
  if (minPlacesOf) values[last] = fitZeros(digitsOf(values, last), minPlacesOf("0", 1));
  return durationOf(negative, shown, values);
};
