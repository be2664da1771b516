import type { Amount, MissingAmount } from "../amount/amount.js";
import type { Locale } from "../locale/locale.js";
import { hideFromProxies } from "../objects/hide-from-proxies.js";
import { type DurationPart, printParts } from "../print/duration-parts.js";
import { printDuration } from "../print/print.js";
import { formatAmount } from "./format-amount.js";
import type { HumanizerOptions } from "./settings.js";
import { createHumanizerState, type HumanizerState } from "./state.js";

/**
 * Splits an amount of time into units, rounds it once, and prints it.
 * @example
 * new Humanizer(en, { maxUnits: 2 }).format(93_784_000); // "1 day, 2 hours"
 */
export class Humanizer {
  private readonly getState: () => HumanizerState;

  constructor(locale: Locale, options: HumanizerOptions = {}) {
    this.getState = hideFromProxies(createHumanizerState(locale, options));
  }

  /**
   * The amount as text.
   * @example
   * new Humanizer(en, { style: "digital" }).format(65_000); // "1:05"
   */
  format(amount: Amount | MissingAmount): string {
    return formatAmount(amount, this.getState(), printDuration);
  }

  /**
   * The pieces of the text, as `Intl.DurationFormat` gives them.
   * @example
   * new Humanizer(en, { style: "narrow" }).formatToParts(60_000);
   * // [{ type: "integer", value: "1", unit: "minute" }, { type: "unit", value: "m", unit: "minute" }]
   */
  formatToParts(amount: Amount | MissingAmount): DurationPart[] {
    const parts = formatAmount(amount, this.getState(), printParts);
    return typeof parts === "string" ? [{ type: "literal", value: parts }] : parts;
  }
}
