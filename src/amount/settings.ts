import { readOption } from "../check/options.js";
import type { LengthOptions } from "../units/lengths.js";
import { type DurationField, FIELDS, type Unit, unitNamed, WEEKS } from "../units/unit.js";
import { largerThan, type UnitSet } from "../units/unit-set.js";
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
  /** Whether the result may count months or years. */
  readonly countsMonths: boolean;
}

/** @param resultUnits The units that the result may count. */
export const readAmountSettings = (options: AmountOptions, resultUnits: UnitSet): AmountSettings => ({
  inputUnit: unitNamed(readOption(options, "inputUnit", FIELDS) || "milliseconds"),
  measures: readMeasures(options),
  countsMonths: !!largerThan(resultUnits, WEEKS),
});
