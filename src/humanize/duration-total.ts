import { rejectValue } from "../check/errors.js";
import { checkObject } from "../check/objects.js";
import { oneOf } from "../check/options.js";
import { type DurationField, FIELDS, unitNamed, WEEKS } from "../locale/units.js";
import { type Amount, readAmount } from "./amount.js";
import { GUARD_PLACES, inUnit, readLengths } from "./lengths.js";
import { type AmountOptions, readInputUnit } from "./settings.js";

/** Far more than a double has, so that the quotient rounds to one as the exact value would. */
const SIGNIFICANT_DIGITS = 60;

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
  const lengths = readLengths(options);
  const reading = { inputUnit: readInputUnit(options), lengths, keepsMonths: target < WEEKS };
  const { negative, total } = readAmount(amount, reading);
  const count = +inUnit(total, target, lengths, GUARD_PLACES + SIGNIFICANT_DIGITS);
  if (count === Infinity) rejectValue("amount", `small enough for a number of ${unit}`, amount);
  return negative && count ? -count : count;
};
