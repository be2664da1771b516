import { type BetweenOptions, durationBetween } from "../between/duration-between.js";
import type { EpochUnit } from "../calendar/epoch.js";
import { DurationFormatter } from "../duration/duration-formatter.js";
import { limitUnits, withLeadingZeros } from "../humanize/scale.js";
import { type HumanizerOptions, readHumanizerSettings } from "../humanize/settings.js";
import type { RelativeLocale } from "../locale/relative.js";
import type { RelativeOptions } from "../relative/options.js";
import { RelativeFormatter } from "../relative/relative-formatter.js";
import { CALENDAR_FIELDS, FIELDS } from "../units/unit.js";
import { smallestOf, unitsFrom, unitsIn } from "../units/unit-set.js";
import { isMissingText, unwrapLine } from "./read-amount.js";

/**
 * Digits that are far more likely something other than milliseconds: a year, a date without its dashes
 * with or without a time, or the seconds or microseconds of a date from 2001 to 2039.
 */
const NOT_MILLISECONDS = /^((19|20)\d\d((0[1-9]|1[0-2])[0-3]\d(\d{4}|\d{6})?)?|(1\d|2[01])(\d{8}|\d{14}))$/;

/** A date as it is typed. Without `--epoch-unit`, digits are milliseconds, as a number is in the library. */
function readDateText(text: string, epochUnit: EpochUnit | undefined): string | number {
  const date = unwrapLine(text);
  return !epochUnit && /^-?\d+$/.test(date) && !NOT_MILLISECONDS.test(date) ? Number(date) : date;
}

/** Checks the options at once, and returns what prints one date. */
export function createRelativePrinter(
  locale: RelativeLocale,
  options: RelativeOptions,
  nowText: string | undefined,
): (text: string) => string {
  const formatter = new RelativeFormatter(locale, options);
  const now = nowText === undefined ? undefined : readDateText(nowText, undefined);
  formatter.format(0, now);
  return (line) => {
    const isMissing = options.placeholder !== undefined && isMissingText(unwrapLine(line));
    return formatter.format(isMissing ? null : readDateText(line, options.epochUnit), now);
  };
}

/** The time from one date to another, cut off after `maxUnits` adjacent units but never within a named clock. */
export function printBetween(
  start: string,
  end: string,
  locale: RelativeLocale,
  options: HumanizerOptions & BetweenOptions,
): string {
  const { unitSettings } = readHumanizerSettings(locale, {
    ...options,
    units: options.units ?? CALENDAR_FIELDS,
  });
  const { units } = unitSettings;
  const { epochUnit } = options;
  const fields = durationBetween(readDateText(start, epochUnit), readDateText(end, epochUnit), {
    ...options,
    units: unitsIn(units).map((unit) => FIELDS[unit]),
  });
  const following = unitsFrom(
    units,
    unitsIn(units).find((unit) => fields[FIELDS[unit]]) ?? smallestOf(units),
  );
  const shown = unitsIn(withLeadingZeros(limitUnits(following, unitSettings), units, unitSettings)).map(
    (unit) => FIELDS[unit],
  );
  return new DurationFormatter(locale, { ...options, negative: options.negative ?? "minus" }).format(
    Object.fromEntries(shown.map((name) => [name, fields[name]])),
  );
}
