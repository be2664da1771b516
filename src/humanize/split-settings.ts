import { type AmountOptions, type AmountSettings, readAmountSettings } from "../amount/settings.js";
import { checkInteger } from "../check/limits.js";
import { type ClockSettings, clockUnitsFor } from "../duration/clock.js";
import type { DurationSettings } from "../duration/settings.js";
import { readUnits } from "../units/read-units.js";
import type { Scale } from "../units/scale.js";
import { DAYS, type DurationField, FIELDS, HOURS, MILLISECONDS } from "../units/unit.js";
import { ALL_UNITS, NO_UNITS, union } from "../units/unit-set.js";
import { type RoundingSettings, WHOLE_UNITS } from "./rounding.js";
import { createScale, type UnitSettings } from "./scale.js";

/** The options that choose the units of an amount. */
interface UnitOptions extends AmountOptions {
  units?: readonly DurationField[] | undefined;
  maxUnits?: number | undefined;
}

/** The options that decide an amount's numbers, checked. */
export interface SplitSettings extends RoundingSettings {
  readonly amount: AmountSettings;
  readonly unitSettings: UnitSettings;
  /** For an amount that preserves no unit. */
  readonly scale: Scale;
  /** Whether `units` is not set, so that an amount's years, months and weeks are preserved. */
  readonly preserves: boolean;
}

/** @param adviceIfMissing What ends the error for a missing amount. */
export const readSplitSettings = (
  options: UnitOptions,
  display: ClockSettings &
    Pick<DurationSettings, "precision" | "roundingMode"> &
    Partial<Pick<DurationSettings, "zeros">>,
  adviceIfMissing?: string,
): SplitSettings => {
  const { units: names, maxUnits = FIELDS.length } = options;
  const { digital } = display;
  const preserves = names === undefined;
  const chosen = readUnits(preserves ? FIELDS.slice(digital ? HOURS : DAYS, MILLISECONDS) : names, FIELDS);
  const unitSettings: UnitSettings = {
    digital,
    namedClockUnits: display.namedClockUnits,
    // A clock leaves no field out, so those that complete it may be shown too.
    units: union(chosen, clockUnitsFor(chosen, display)),
    maxUnits: checkInteger("maxUnits", maxUnits, 1, Infinity),
    loneMilliseconds: preserves && !digital,
    showsLeadingZeros: display.zeros === "all",
  };
  return {
    amount: readAmountSettings(options, preserves ? ALL_UNITS : chosen, adviceIfMissing),
    unitSettings,
    scale: createScale(unitSettings, NO_UNITS),
    preserves,
    precision: display.precision || WHOLE_UNITS,
    roundingMode: display.roundingMode || (digital ? "trunc" : "halfExpand"),
  };
};
