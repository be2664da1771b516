import { type Amount, isMissing, type MissingAmount, readTerms } from "../amount/amount.js";
import type { Cache } from "../cache/cache.js";
import { reuse } from "../cache/reuse.js";
import { roundTerms, withClockFraction } from "../humanize/round-amount.js";
import type { HumanizerOptions } from "../humanize/settings.js";
import { createHumanizerState, type HumanizerState } from "../humanize/state.js";
import type { Locale } from "../locale/locale.js";
import { checkOrder } from "./order.js";
import { printRange } from "./print-range.js";

const recent: Cache<HumanizerState> = [];

/**
 * Prints a range between two amounts of time, each as `humanize` would.
 * @example
 * humanizeRange("PT5M", "PT10M", en, { style: "short" }); // "5–10 min"
 * humanizeRange("PT45M", "PT1H", en, { style: "short" }); // "45 min – 1 hr"
 */
export const humanizeRange = (
  from: Amount | MissingAmount,
  to: Amount | MissingAmount,
  locale: Locale,
  options: HumanizerOptions = {},
): string => {
  const state = reuse(recent, createHumanizerState, locale, options);
  const { placeholder, amount, display } = state.settings;
  if (placeholder !== undefined && (isMissing(from, amount) || isMissing(to, amount))) return placeholder;
  const low = readTerms(from, amount);
  const high = readTerms(to, amount);
  checkOrder(low, high, from, to);
  const lowEnd = withClockFraction(roundTerms(low, state), display);
  const highEnd = withClockFraction(roundTerms(high, state), display);
  return printRange(lowEnd, highEnd, locale.tag, state.printer);
};
