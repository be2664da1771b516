import type { Duration } from "../fields/duration.js";
import type { DurationUnit } from "../units/unit.js";
import { type NumberPart, writeParts } from "./parts.js";
import { type Printer, writeDuration } from "./print.js";

/**
 * One piece of a formatted duration, as `Intl.DurationFormat` gives it.
 * Only the separators between fields have no `unit`.
 * @example
 * const part: DurationPart = { type: "integer", value: "2", unit: "hour" };
 */
export type DurationPart =
  | { type: "literal"; value: string; unit?: DurationUnit }
  | { type: Exclude<NumberPart["type"], "literal">; value: string; unit: DurationUnit };

/** The pieces of the text that `printDuration` gives. */
export const printParts = (printer: Printer, duration: Duration): DurationPart[] => {
  const parts: DurationPart[] = [];
  writeDuration(printer, duration, (unit) => writeParts(parts, unit));
  return parts;
};
