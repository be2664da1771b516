import { type Amount, isMissing, type MissingAmount, readTerms } from "../amount/amount.js";
import type { Terms } from "../amount/terms.js";
import { cachedFormatter, NO_OPTIONS } from "../cache/cached-formatter.js";
import { rejectValue } from "../check/errors.js";
import { HUMANIZERS } from "../humanize/recent-state.js";
import type { HumanizerOptions } from "../humanize/settings.js";
import type { Locale } from "../locale/locale.js";
import { areInOrder, isNegativeAmount } from "./order.js";
import { printRange } from "./print-range.js";
import { roundEnds } from "./round-ends.js";

/** An end with the length that its own library gives it, if it is another library's duration. */
const withOwnLength = (terms: Terms): Terms =>
  terms.ownMeasures ? { values: terms.values, measures: terms.ownMeasures } : terms;

/**
 * Prints a range between two amounts of time, with the options of `humanize`. Both ends use the same units.
 * @example
 * humanizeRange("PT5M", "PT10M", en, { style: "short" }); // "5–10 min"
 * humanizeRange("PT45M", "PT1H", en, { style: "short" }); // "45 min – 1 hr"
 */
export const humanizeRange = (
  from: Amount | MissingAmount,
  to: Amount | MissingAmount,
  locale: Locale,
  options: HumanizerOptions = NO_OPTIONS,
): string => {
  const state = cachedFormatter(HUMANIZERS, locale, options);
  const { placeholder, amount } = state.settings;
  if (placeholder !== undefined && (isMissing(from, amount) || isMissing(to, amount))) return placeholder;
  const low = readTerms(from, amount);
  const high = readTerms(to, amount);
  if (!areInOrder(withOwnLength(low), withOwnLength(high))) {
    if (isNegativeAmount(low)) rejectValue("from", "zero or more", from);
    rejectValue("to", "at least as long as from", to);
  }
  const ends = roundEnds(low, high, state);
  return printRange(ends[0], ends[1], locale.tag, state.printer);
};
