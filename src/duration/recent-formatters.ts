import { checkObject } from "../check/errors.js";
import type { Locale } from "../locale/locale.js";
import type { DurationOptions } from "./settings.js";

/** Enough for an app's few call sites, and a bound on the memory held. */
const CAPACITY = 4;

interface Entry<Options, Formatter> {
  readonly locale: Locale;
  readonly options: Options;
  readonly formatter: Formatter;
}

/** Whether two sets of options ask for the same `DurationFormatter`. */
export const sameOptions = (a: DurationOptions, b: DurationOptions): boolean =>
  a.style === b.style &&
  a.precision === b.precision &&
  a.roundingMode === b.roundingMode &&
  a.negative === b.negative &&
  a.zeros === b.zeros &&
  a.list === b.list &&
  a.clock === b.clock &&
  a.padClock === b.padClock &&
  a.numberingSystem === b.numberingSystem;

/**
 * Lets a one-shot function reuse its last few formatters. Options are compared by value with a
 * copy, since callers write a new object each time or change the old one.
 */
export const recentFormatters = <Options, Formatter>(
  Constructor: new (locale: Locale, options: Options) => Formatter,
  same: (kept: Options, given: Options) => boolean,
): ((locale: Locale, options: Options) => Formatter) => {
  const entries: Entry<Options, Formatter>[] = [];
  return (locale, options) => {
    const given = checkObject("options", options);
    for (let index = 0; index < entries.length; index++) {
      const entry = entries[index] as Entry<Options, Formatter>;
      if (entry.locale === locale && same(entry.options, options)) return entry.formatter;
    }
    const formatter = new Constructor(locale, options);
    const copy: Record<string, unknown> = {};
    for (const name in given) {
      const value = given[name];
      copy[name] = Array.isArray(value) ? value.slice() : value;
    }
    // A copy misses the getters of a class, and must then not stand for this formatter.
    if (same(copy as Options, options)) entries.unshift({ locale, options: copy as Options, formatter });
    if (entries.length > CAPACITY) entries.pop();
    return formatter;
  };
};
