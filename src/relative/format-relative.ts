import type { Cache } from "../cache/cache.js";
import { reuse } from "../cache/reuse.js";
import type { DateInput } from "../calendar/read-date.js";
import type { RelativeLocale } from "../locale/relative.js";
import { measureDates } from "./measure.js";
import { createRelativeState, printGap, type RelativeState } from "./print.js";
import type { RelativeOptions } from "./settings.js";

/**
 * The options of `formatRelative`: those of `RelativeFormatter`, and `now`.
 * @example
 * const options: FormatRelativeOptions = { now: "2026-06-17", style: "short" };
 */
export interface FormatRelativeOptions extends RelativeOptions {
  /** Defaults to the present. */
  now?: DateInput | undefined;
}

const recent: Cache<RelativeState> = [];

/**
 * Says how long ago a date was, or how soon it is, in one call.
 * @example
 * formatRelative("2026-06-17T09:55Z", de, { now: "2026-06-17T12:00Z" }); // "vor 2 Stunden"
 */
export const formatRelative = (
  date: DateInput,
  locale: RelativeLocale,
  options: FormatRelativeOptions = {},
): string => {
  const state = reuse(recent, createRelativeState, locale, options, "now");
  return printGap(measureDates(date, options.now, state.settings), state);
};
