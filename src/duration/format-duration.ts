import { cachedFormatter, copyNamed, type Formatters, NO_OPTIONS } from "../cache/cached-formatter.js";
import { readFinite } from "../decimal/read.js";
import type { DurationFields } from "../fields/field-values.js";
import type { Locale } from "../locale/locale.js";
import { printDuration } from "../print/print.js";
import { readFields } from "./read-fields.js";
import { roundFields } from "./round-fields.js";
import type { DurationOptions } from "./settings.js";
import { createDurationState, type DurationState } from "./state.js";

const FORMATTERS: Formatters<Locale, DurationOptions, DurationState> = {
  make: createDurationState,
  copy: (options) =>
    copyNamed(options, [
      "style",
      "precision",
      "roundingMode",
      "negative",
      "zeros",
      "list",
      "clock",
      "padClock",
      "numberingSystem",
    ]),
  areSame: (given, copy) =>
    given.style === copy.style &&
    given.precision === copy.precision &&
    given.roundingMode === copy.roundingMode &&
    given.negative === copy.negative &&
    given.zeros === copy.zeros &&
    given.list === copy.list &&
    given.clock === copy.clock &&
    given.padClock === copy.padClock &&
    given.numberingSystem === copy.numberingSystem,
  cache: {},
};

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
  const { settings, printer } = cachedFormatter(FORMATTERS, locale, options);
  return printDuration(printer, roundFields(readFields(fields, readFinite), settings));
};
