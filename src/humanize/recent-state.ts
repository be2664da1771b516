import type { Cache } from "../cache/cache.js";
import { reuse, withList } from "../cache/reuse.js";
import type { Locale } from "../locale/locale.js";
import type { HumanizerOptions } from "./settings.js";
import { createHumanizerState, type HumanizerState } from "./state.js";

const recent: Cache<HumanizerState> = [];

/** Those that differ most often come first, where a comparison ends soonest. */
const keyOf = (locale: Locale, options: HumanizerOptions): unknown[] =>
  withList(options.units, [
    locale,
    options.style,
    options.maxUnits,
    options.precision,
    options.inputUnit,
    options.roundingMode,
    options.negative,
    options.zeros,
    options.list,
    options.clock,
    options.padClock,
    options.numberingSystem,
    options.signDisplay,
    options.minIntegerDigits,
    options.padFirstField,
    options.lessThan,
    options.placeholder,
    options.hoursPerDay,
    options.daysPerWeek,
    options.daysPerMonth,
    options.daysPerYear,
  ]);

/** The state of a `Humanizer` for a one-call function. */
export const recentState = (locale: Locale, options: HumanizerOptions): HumanizerState =>
  reuse(recent, createHumanizerState, keyOf, locale, options);
