import type { Cache } from "../cache/cache.js";
import { addToKey, reuse } from "../cache/reuse.js";
import type { DateInput } from "../calendar/read-date.js";
import { readZone } from "../calendar/read-zone.js";
import type { RelativeLocale } from "../locale/relative.js";
import type { MissingDate, RelativeOptions } from "./options.js";
import { printDate } from "./print.js";
import { createRelativeState, type RelativeState } from "./state.js";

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

/** These are read anew in each call: an app may write its functions inline, and its dates differ. */
const isPerCall = (name: string, value: unknown): boolean =>
  name === "now" ||
  name === "steps" ||
  typeof value === "function" ||
  (name === "timeZone" && typeof value === "object");

const keyOf = (locale: RelativeLocale, options: FormatRelativeOptions): unknown[] | undefined => {
  const key = addToKey([locale], options, isPerCall);
  const steps = key && options.steps;
  if (!key || steps === undefined) return key;
  if (!Array.isArray(steps)) return undefined;
  for (let index = 0; index < steps.length; index++) {
    key.push(index);
    if (!addToKey(key, steps[index], isPerCall)) return undefined;
  }
  return key;
};

/**
 * Says how long ago a date was, or how soon it is, in one call.
 * @example
 * formatRelative("2026-06-17T09:55Z", de, { now: "2026-06-17T12:00Z" }); // "vor 2 Stunden"
 */
export const formatRelative = (
  date: DateInput | MissingDate,
  locale: RelativeLocale,
  options: FormatRelativeOptions = {},
): string => {
  const state = reuse(recent, createRelativeState, locale, options, keyOf(locale, options));
  const { timeZone, steps } = options;
  if (!steps && (timeZone === undefined || typeof timeZone === "string"))
    return printDate(date, options.now, state);
  const { settings, cachedPast, cachedFuture } = state;
  const zone = typeof timeZone === "string" ? state.zone : readZone(timeZone);
  return printDate(date, options.now, { settings, zone, ownSteps: steps || [], cachedPast, cachedFuture });
};
