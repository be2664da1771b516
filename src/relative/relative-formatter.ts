import { type DateInput, readDate } from "../calendar/read-date.js";
import { defaultZone } from "../calendar/read-zone.js";
import type { RelativeLocale } from "../locale/relative.js";
import type { RelativePart } from "../print/relative-parts.js";
import type { DurationUnit } from "../units/unit.js";
import { measureDates } from "./measure.js";
import { timeToChange } from "./next-change.js";
import { createRelativeState, printGap, printGapParts, type RelativeState } from "./print.js";
import type { RelativeOptions } from "./settings.js";

/**
 * Says how long ago a date was, or how soon it is, by the calendar. `now` defaults to the present.
 * @example
 * new RelativeFormatter(de, { maxUnits: 2 }).format("2026-06-17T09:55Z", "2026-06-17T12:00Z");
 * // "vor 2 Stunden und 5 Minuten"
 */
export class RelativeFormatter {
  private readonly state: RelativeState;

  constructor(locale: RelativeLocale, options: RelativeOptions = {}) {
    this.state = createRelativeState(locale, options);
  }

  /**
   * The option `maxUnits`, or 1 where the language and style cannot join several units.
   * @example
   * new RelativeFormatter(ru, { maxUnits: 2, style: "narrow" }).maxUnits; // 1
   */
  get maxUnits(): number {
    return this.state.settings.maxUnits;
  }

  /**
   * The date as text.
   * @example
   * new RelativeFormatter(en).format("2026-06-16", "2026-06-17"); // "yesterday"
   */
  format(date: DateInput, now?: DateInput): string {
    return printGap(measureDates(date, now, this.state.settings), this.state);
  }

  /**
   * The pieces of the text, as `Intl.RelativeTimeFormat` gives them.
   * @example
   * new RelativeFormatter(en).formatToParts(0, 120_000);
   * // [{ type: "integer", value: "2", unit: "minute" }, { type: "literal", value: " minutes ago" }]
   */
  formatToParts(date: DateInput, now?: DateInput): RelativePart<DurationUnit>[] {
    return printGapParts(measureDates(date, now, this.state.settings), this.state);
  }

  /**
   * The milliseconds until the text changes, at least 1. It can be more than the 2^31 - 1 that
   * `setTimeout` takes, so cap it.
   * @example
   * new RelativeFormatter(en).nextChange(0, 130_000); // 50000
   */
  nextChange(date: DateInput, now: DateInput = Date.now()): number {
    const { settings } = this.state;
    const zone = settings.zone || defaultZone(date, now);
    return timeToChange(
      readDate("date", date, zone, settings.epochUnit),
      readDate("now", now, zone),
      this.state,
      zone,
    );
  }
}
