import type { Cache } from "../cache/cache.js";
import { NO_OPTIONS, reuse, withList } from "../cache/reuse.js";
import type { DateInput } from "../calendar/read-date.js";
import { readZone } from "../calendar/read-zone.js";
import { isObject, reject } from "../check/errors.js";
import type { RelativeLocale } from "../locale/relative.js";
import type { CountingOptions, MissingDate, RelativeOptions, RelativeStep } from "./options.js";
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

/** An app may write its functions inline, and its zoned dates differ, so a key has only that there is one. */
const PER_CALL = {};
const orPerCall = (value: unknown): unknown => (isObject(value) ? PER_CALL : value);

/** What the formatter's own options and a step have in common. */
const countingKey = (options: CountingOptions, key: unknown[]): unknown[] => {
  key.push(options.style, options.maxUnits, options.numeric, options.roundingMode, options.frame);
  return withList(options.units, key);
};

const addStepToKey = (key: unknown[], step: RelativeStep, index: number): unknown[] => {
  // A misspelt key is an error, so it must not find the formatter of a step without it.
  withList(Object.keys(isObject(step) ? step : reject(`steps[${index}]`, "an object", step)), key);
  key.push(step.when, orPerCall(step.text), step.below, step.belowDays, step.belowMonths, step.belowYears);
  return countingKey(step, key);
};

const keyOf = (locale: RelativeLocale, options: RelativeOptions): unknown[] => {
  const { steps } = options;
  const key = countingKey(options, [
    locale,
    options.tense,
    options.nowBelow,
    options.capitalize,
    options.placeholder,
    options.firstDayOfWeek,
    options.epochUnit,
    options.numberingSystem,
    orPerCall(options.timeZone),
    Array.isArray(steps) || steps,
  ]);
  return Array.isArray(steps) ? steps.reduce(addStepToKey, key) : key;
};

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
  const state = reuse(recent, createRelativeState, keyOf, locale, options);
  const { timeZone, steps } = options;
  if (!steps && (timeZone === undefined || typeof timeZone === "string"))
    return printDate(date, options.now, state);
  const { settings, cachedPast, cachedFuture } = state;
  const zone = typeof timeZone === "string" ? state.zone : readZone(timeZone);
  return printDate(date, options.now, { settings, zone, ownSteps: steps || [], cachedPast, cachedFuture });
};
