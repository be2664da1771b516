import type { Cache } from "../cache/cache.js";
import { NO_OPTIONS, reuse } from "../cache/reuse.js";
import { readFinite } from "../decimal/read.js";
import type { DurationFields } from "../fields/field-values.js";
import type { Locale } from "../locale/locale.js";
import { printDuration } from "../print/print.js";
import { readFields } from "./read-fields.js";
import { roundFields } from "./round-fields.js";
import type { DurationOptions } from "./settings.js";
import { createDurationState, type DurationState } from "./state.js";

const recent: Cache<DurationState> = [];

const keyOf = (locale: Locale, options: DurationOptions): unknown[] => [
  locale,
  options.style,
  options.precision,
  options.roundingMode,
  options.negative,
  options.zeros,
  options.list,
  options.clock,
  options.padClock,
  options.numberingSystem,
];

/**
 * Prints a duration's fields as they are given, in one call. Like `DurationFormatter`, it cuts
 * `{ hours: 1.5 }` to "1 hour" unless `precision` is set; `humanize` turns a fraction into minutes.
 * @example
 * formatDuration({ minutes: 40, seconds: 7 }, ru, { style: "digital" }); // "40:07"
 */
export const formatDuration = (
  fields: DurationFields,
  locale: Locale,
  options: DurationOptions = NO_OPTIONS,
): string => {
  const { settings, printer } = reuse(recent, createDurationState, keyOf, locale, options);
  return printDuration(printer, roundFields(readFields(fields, readFinite), settings));
};
