import type { DateInput } from "../calendar/read-date.js";
import type { RelativeLocale } from "../locale/relative.js";
import { hideFromProxies } from "../objects/hide-from-proxies.js";
import type { RelativePart } from "../print/relative-parts.js";
import type { DurationUnit } from "../units/unit.js";
import { isMissingDate, readInstants } from "./instants.js";
import { timeToChange, timeToMidnight } from "./next-change.js";
import type { MissingDate, RelativeOptions } from "./options.js";
import { createPhrasing } from "./phrasing.js";
import { printDate, printDateParts } from "./print.js";
import { type RelativeSelection, selectCount } from "./select.js";
import { createRelativeState, type RelativeState } from "./state.js";
import type { StepSettings } from "./steps.js";

/**
 * Says how long ago a date was, or how soon it is, by the calendar. `now` defaults to the present.
 * @example
 * new RelativeFormatter(de, { maxUnits: 2 }).format("2026-06-17T09:55Z", "2026-06-17T12:00Z");
 * // "vor 2 Stunden und 5 Minuten"
 */
export class RelativeFormatter {
  private readonly getState: () => RelativeState;

  constructor(locale: RelativeLocale, options: RelativeOptions = {}) {
    this.getState = hideFromProxies(createRelativeState(locale, options));
  }

  /**
   * The option `maxUnits`, or 1 where the language and style cannot join several units.
   * @example
   * new RelativeFormatter(ru, { maxUnits: 2, style: "narrow" }).maxUnits; // 1
   */
  get maxUnits(): number {
    const { settings } = this.getState();
    const { steps, tense } = settings;
    const inTense = (past: boolean): number =>
      createPhrasing(settings, steps[steps.length - 1] as StepSettings, past).maxUnits;
    return tense ? inTense(tense === "past") : Math.min(inTense(true), inTense(false));
  }

  /**
   * The date as text.
   * @example
   * new RelativeFormatter(en).format("2026-06-16", "2026-06-17"); // "yesterday"
   */
  format(date: DateInput | MissingDate, now?: DateInput): string {
    return printDate(date, now, this.getState());
  }

  /**
   * The pieces of the text, as `Intl.RelativeTimeFormat` gives them.
   * @example
   * new RelativeFormatter(en).formatToParts(0, 120_000);
   * // [{ type: "integer", value: "2", unit: "minute" }, { type: "literal", value: " minutes ago" }]
   */
  formatToParts(date: DateInput | MissingDate, now?: DateInput): RelativePart<DurationUnit>[] {
    const state = this.getState();
    const { placeholder } = state.settings;
    if (placeholder !== undefined && isMissingDate(date)) return [{ type: "literal", value: placeholder }];
    return printDateParts(readInstants(date, now, state), state);
  }

  /**
   * What was counted in the first unit, for an app's own messages. A step's `text` has no effect on it.
   * @example
   * new RelativeFormatter(en).select(0, 300_000); // { value: -5, unit: "minute" }
   */
  select(date: DateInput, now?: DateInput): RelativeSelection {
    const state = this.getState();
    return selectCount(readInstants(date, now, state), state);
  }

  /**
   * The milliseconds until the text changes, at least 1. Where a step's function makes the text, or it
   * will never change, they are at most those until midnight. They can be more than the 2^31 - 1 that
   * `setTimeout` takes, so cap them.
   * @example
   * new RelativeFormatter(en).nextChange(0, 130_000); // 50000
   */
  nextChange(date: DateInput | MissingDate, now?: DateInput): number {
    const state = this.getState();
    if (state.settings.placeholder === undefined || !isMissingDate(date))
      return timeToChange(readInstants(date, now, state), state);
    const present = readInstants(0, now, state);
    return timeToMidnight(present.now, present.zone);
  }
}
