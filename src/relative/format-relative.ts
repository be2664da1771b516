import { NO_OPTIONS } from "../cache/cached-formatter.js";
import type { DateInput } from "../calendar/read-date.js";
import { readZone } from "../calendar/read-zone.js";
import type { RelativeLocale } from "../locale/relative.js";
import type { MissingDate, RelativeOptions } from "./options.js";
import { printDate } from "./print.js";
import { recentState } from "./recent-state.js";

/**
 * The options of `formatRelative`: those of `RelativeFormatter`, and `now`.
 * @example
 * const options: FormatRelativeOptions = { now: "2026-06-17", style: "short" };
 */
export interface FormatRelativeOptions extends RelativeOptions {
  /** The instant that the date is compared with. Defaults to the present. */
  now?: DateInput | undefined;
}

/**
 * Says how long ago a date was, or how soon it is, in one call.
 * @example
 * formatRelative("2026-06-17T09:55Z", de, { now: "2026-06-17T12:00Z" }); // "vor 2 Stunden"
 */
export const formatRelative = (
  date: DateInput | MissingDate,
  locale: RelativeLocale,
  options: FormatRelativeOptions = NO_OPTIONS,
): string => {
  const state = recentState(locale, options);
  const { timeZone, steps } = options;
  if (!steps && (timeZone === undefined || typeof timeZone === "string"))
    return printDate(date, options.now, state);
  const { settings, cachedPast, cachedFuture } = state;
  const zone = typeof timeZone === "string" ? state.zone : readZone(timeZone);
  return printDate(date, options.now, { settings, zone, ownSteps: steps || [], cachedPast, cachedFuture });
};
