import type { Cache } from "../cache/cache.js";
import { reuse } from "../cache/reuse.js";
import { rejectValue } from "../check/errors.js";
import { compare } from "../decimal/compare.js";
import { type Amount, isMissing, type MissingAmount, readAmount } from "../humanize/amount.js";
import { roundAmount } from "../humanize/format-amount.js";
import {
  type HumanizerOptions,
  type HumanizerSettings,
  readHumanizerSettings,
} from "../humanize/settings.js";
import type { Locale } from "../locale/locale.js";
import { printRange } from "./print-range.js";

const recent: Cache<HumanizerSettings> = [];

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
  const settings = reuse(recent, readHumanizerSettings, locale, options);
  const { placeholder } = settings;
  if (placeholder !== undefined && (isMissing(from) || isMissing(to))) return placeholder;
  const low = readAmount(from, settings);
  const high = readAmount(to, settings);
  if (low.negative) rejectValue("from", "zero or more", from);
  if (high.negative || compare(low.total, high.total) > 0) rejectValue("to", "at least as long as from", to);
  return printRange(roundAmount(from, settings), roundAmount(to, settings), locale.tag, settings.display);
};
