import { readFinite } from "../decimal/read.js";
import type { DurationFields } from "../fields/field-values.js";
import type { Locale } from "../locale/locale.js";
import { hideFromProxies } from "../objects/hide-from-proxies.js";
import { type DurationPart, printParts } from "../print/duration-parts.js";
import { printDuration } from "../print/print.js";
import { readFields } from "./read-fields.js";
import { roundFields } from "./round-fields.js";
import type { DurationOptions } from "./settings.js";
import { createDurationState, type DurationState } from "./state.js";

/**
 * Prints a duration's fields as they are given, and converts nothing. It cuts off the fraction of
 * any field above seconds, so `{ hours: 1.5 }` is "1 hour": set `precision` to show the fraction,
 * or use `Humanizer` to turn it into minutes.
 * @example
 * new DurationFormatter(en).format({ hours: 2, minutes: 4 }); // "2 hours, 4 minutes"
 * new DurationFormatter(en).format({ hours: 1.5 }); // "1 hour"
 * new DurationFormatter(en, { precision: 1 }).format({ hours: 1.5 }); // "1.5 hours"
 */
export class DurationFormatter {
  private readonly getState: () => DurationState;

  constructor(locale: Locale, options: DurationOptions = {}) {
    this.getState = hideFromProxies(createDurationState(locale, options));
  }

  /**
   * The duration as text.
   * @example
   * new DurationFormatter(en, { style: "digital" }).format({ minutes: 40, seconds: 7 }); // "40:07"
   */
  format(fields: DurationFields): string {
    const state = this.getState();
    return printDuration(state.printer, roundFields(readFields(fields, readFinite), state.settings));
  }

  /**
   * The pieces of the text, as `Intl.DurationFormat` gives them.
   * @example
   * new DurationFormatter(en, { style: "narrow" }).formatToParts({ hours: 2 });
   * // [{ type: "integer", value: "2", unit: "hour" }, { type: "unit", value: "h", unit: "hour" }]
   */
  formatToParts(fields: DurationFields): DurationPart[] {
    const { settings, printer } = this.getState();
    return printParts(printer, roundFields(readFields(fields, readFinite), settings));
  }
}
