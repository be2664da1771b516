import { type BetweenOptions, durationBetween } from "../between/duration-between.js";
import { rejectValue } from "../check/errors.js";
import { checkInteger } from "../check/limits.js";
import { DurationFormatter } from "../duration/duration-formatter.js";
import type { HumanizerOptions } from "../humanize/settings.js";
import type { RelativeLocale } from "../locale/relative.js";
import { RelativeFormatter } from "../relative/relative-formatter.js";
import type { RelativeOptions } from "../relative/settings.js";
import { unwrapLine } from "./read-amount.js";

/** Digits that could as well be a year, or a date without its dashes. */
const YEAR_OR_DATE = /^(19|20)\d\d((0[1-9]|1[0-2])[0-3]\d)?$/;

/** A date as it is typed: digits are epoch milliseconds. */
function readDateText(text: string): string | number {
  const date = unwrapLine(text);
  if (YEAR_OR_DATE.test(date)) rejectValue("date", "written with dashes, as in 2008-06-15", date);
  return /^-?\d+$/.test(date) ? Number(date) : date;
}

/** Checks the options at once, and returns what prints one date. */
export function createRelativePrinter(
  locale: RelativeLocale,
  options: RelativeOptions,
  nowText: string | undefined,
): (text: string) => string {
  const formatter = new RelativeFormatter(locale, options);
  const now = nowText === undefined ? undefined : readDateText(nowText);
  formatter.format(0, now);
  return (text) => formatter.format(readDateText(text), now);
}

/** The time from one date to another, cut off after `maxUnits` adjacent units. */
export function printBetween(
  start: string,
  end: string,
  locale: RelativeLocale,
  options: HumanizerOptions & BetweenOptions,
): string {
  const fields = Object.entries(durationBetween(readDateText(start), readDateText(end), options));
  const first = fields.findIndex(([, count], index) => count || index === fields.length - 1);
  const shown = fields.slice(
    first,
    first + checkInteger("maxUnits", options.maxUnits ?? fields.length, 1, Infinity),
  );
  return new DurationFormatter(locale, { ...options, negative: options.negative ?? "minus" }).format(
    Object.fromEntries(shown),
  );
}
