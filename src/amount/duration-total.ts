import { rejectValue } from "../check/errors.js";
import { isWhole, TWO_TO_THE_53 } from "../check/limits.js";
import { checkObject } from "../check/objects.js";
import { oneOf } from "../check/options.js";
import { type DurationField, FIELDS, type Unit, unitNamed } from "../units/unit.js";
import { only } from "../units/unit-set.js";
import { type Amount, readTerms } from "./amount.js";
import { GUARD_PLACES, inUnit } from "./exact-time.js";
import { type AmountOptions, readAmountSettings } from "./settings.js";
import { sumExact } from "./sum-exact.js";
import { sumWhole } from "./sum-whole.js";
import type { Terms } from "./terms.js";

/** Far more than a double has, so that the quotient rounds to one as the exact value would. */
const SIGNIFICANT_DIGITS = 60;

const totalIn = (terms: Terms, unit: Unit): number => {
  const { inTicks } = terms.measures;
  for (let index = 0, lengths = inTicks[0]; lengths; lengths = inTicks[++index]) {
    const ticks = sumWhole(terms.values, lengths);
    const length = lengths[unit];
    // Dividing one exact double by another gives the nearest double.
    if (ticks !== undefined && isWhole(ticks) && length >= 1 && length < TWO_TO_THE_53) return ticks / length;
  }
  const { negative, total, lengths } = sumExact(terms);
  const count = +inUnit(total, unit, lengths, GUARD_PLACES + SIGNIFICANT_DIGITS);
  return negative && count ? -count : count;
};

/**
 * Any amount as the nearest number of one unit.
 * @example
 * durationTotal("PT1H30M", "minutes"); // 90
 * durationTotal({ days: 2 }, "hours", { hoursPerDay: 7.5 }); // 15
 */
export const durationTotal = (
  amount: Amount,
  unit: DurationField = "milliseconds",
  options: AmountOptions = {},
): number => {
  checkObject("options", options);
  const target = unitNamed(oneOf("unit", unit, FIELDS));
  const count = totalIn(readTerms(amount, readAmountSettings(options, only(target))), target);
  return isFinite(count) ? count : rejectValue("amount", `small enough for a number of ${unit}`, amount);
};
