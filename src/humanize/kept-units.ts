import { add, subtract } from "../decimal/add.js";
import type { Decimal } from "../decimal/decimal.js";
import { MONTHS, WEEKS, YEARS } from "../locale/units.js";
import type { Span } from "./amount.js";
import { type Lengths, timeOf, wholeUnits } from "./lengths.js";

/** By unit: the whole years, months and weeks of the input, which stay as they are without `units`. */
export const keptCountsOf = ({ times }: Span, lengths: Lengths): Decimal[] => {
  const yearTime = times[YEARS] || "0";
  const monthTime = times[MONTHS] || "0";
  const both = add(yearTime, monthTime);
  // Beside years, twelve months are one more. Whoever counts past twelve wants them as months.
  const mayCarry = +wholeUnits(yearTime, YEARS, lengths) && +wholeUnits(monthTime, MONTHS, lengths) <= 12;
  const years = wholeUnits(mayCarry ? both : yearTime, YEARS, lengths);
  return [
    years,
    wholeUnits(subtract(both, timeOf(years, YEARS, lengths)), MONTHS, lengths),
    wholeUnits(times[WEEKS] || "0", WEEKS, lengths),
  ];
};
