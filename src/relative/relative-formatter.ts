import { type DateInput, readDate } from "../calendar/read-date.js";
import type { RelativeLocale } from "../locale/relative.js";
import { type DurationUnit, nameOf, singular } from "../locale/units.js";
import { measureDates } from "./measure.js";
import { timeToChange } from "./next-change.js";
import { type RelativePart, writeRelativeParts } from "./phrase.js";
import { printGap, writeGap } from "./print.js";
import { type RelativeOptions, type RelativeSettings, readRelativeSettings } from "./settings.js";

/**
 * Says how long ago a date was, or how soon it is, by the calendar. `now` defaults to the present.
 * @example
 * new RelativeFormatter(de, { maxUnits: 2 }).format("2026-06-17T09:55Z", "2026-06-17T12:00Z");
 * // "vor 2 Stunden und 5 Minuten"
 */
export class RelativeFormatter {
  private readonly settings: RelativeSettings;

  constructor(locale: RelativeLocale, options: RelativeOptions = {}) {
    this.settings = readRelativeSettings(locale, options);
  }

  /**
   * The option `maxUnits`, or 1 where the language and style cannot join several units.
   * @example
   * new RelativeFormatter(ru, { maxUnits: 2, style: "narrow" }).maxUnits; // 1
   */
  get maxUnits(): number {
    return this.settings.maxUnits;
  }

  /**
   * The date as text.
   * @example
   * new RelativeFormatter(en).format("2026-06-16", "2026-06-17"); // "yesterday"
   */
  format(date: DateInput, now?: DateInput): string {
    const { settings } = this;
    return printGap(measureDates(date, now, settings), settings);
  }

  /**
   * The pieces of the text, as `Intl.RelativeTimeFormat` gives them.
   * @example
   * new RelativeFormatter(en).formatToParts(0, 120_000);
   * // [{ type: "integer", value: "2", unit: "minute" }, { type: "literal", value: " minutes ago" }]
   */
  formatToParts(date: DateInput, now?: DateInput): RelativePart<DurationUnit>[] {
    const { settings } = this;
    const parts: RelativePart<DurationUnit>[] = [];
    writeGap(measureDates(date, now, settings), settings, (unit) =>
      writeRelativeParts(parts, singular(nameOf(unit))),
    );
    return parts;
  }

  /**
   * The milliseconds until the text changes, at least 1. It can be more than the 2^31 - 1 that
   * `setTimeout` takes, so cap it.
   * @example
   * new RelativeFormatter(en).nextChange(0, 130_000); // 50000
   */
  nextChange(date: DateInput, now: DateInput = Date.now()): number {
    const { settings } = this;
    return timeToChange(readDate("date", date, settings.zone), readDate("now", now, settings.zone), settings);
  }
}
