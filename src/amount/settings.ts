import { isGiven } from "../check/objects.js";
import { readOption } from "../check/options.js";
import type { LengthOptions } from "../units/lengths.js";
import { type DurationField, FIELDS, type Unit, unitNamed } from "../units/unit.js";
import type { UnitSet } from "../units/unit-set.js";
import { type Measures, readMeasures } from "./measures.js";

/**
 * The options of `durationTotal`, which say what an amount means.
 * @example
 * const options: AmountOptions = { inputUnit: "days", hoursPerDay: 8 };
 * durationTotal(1.5, "hours", options); // 12
 */
export interface AmountOptions extends LengthOptions {
  /** What a plain number counts. Defaults to `milliseconds`. */
  inputUnit?: DurationField | undefined;
}

/** What decides the meaning of an amount. */
export interface AmountSettings {
  readonly inputUnit: Unit;
  readonly measures: Measures;
  /** Whether the options set any length. If they do, another library's duration loses its own. */
  readonly setsLengths: boolean;
  /** The units that the result may count. */
  readonly resultUnits: UnitSet;
  /** What ends the error for a missing amount, where the caller has an option for it. */
  readonly adviceIfMissing: string;
}

export const readAmountSettings = (
  options: AmountOptions,
  resultUnits: UnitSet,
  adviceIfMissing = "",
): AmountSettings => ({
  inputUnit: unitNamed(readOption(options, "inputUnit", FIELDS) || "milliseconds"),
  measures: readMeasures(options),
  setsLengths: isGiven(
    options.hoursPerDay ?? options.daysPerWeek ?? options.daysPerMonth ?? options.daysPerYear,
  ),
  resultUnits,
  adviceIfMissing,
});
