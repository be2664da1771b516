import { layOut } from "../duration/lay-out.js";
import { type DurationPart, printParts } from "../duration/print.js";
import type { Locale } from "../locale/locale.js";
import { type Amount, isMissing, type MissingAmount } from "./amount.js";
import { formatAmount, roundAmount } from "./format-amount.js";
import { type HumanizerOptions, type HumanizerSettings, readHumanizerSettings } from "./settings.js";

/**
 * Splits an amount of time into units, rounds it once, and prints it.
 * @example
 * new Humanizer(en, { maxUnits: 2 }).format(93_784_000); // "1 day, 2 hours"
 */
export class Humanizer {
  private readonly settings: HumanizerSettings;

  constructor(locale: Locale, options: HumanizerOptions = {}) {
    this.settings = readHumanizerSettings(locale, options);
  }

  /**
   * The amount as text.
   * @example
   * new Humanizer(en, { style: "digital" }).format(65_000); // "1:05"
   */
  format(amount: Amount | MissingAmount): string {
    return formatAmount(amount, this.settings);
  }

  /**
   * The pieces of the text, as `Intl.DurationFormat` gives them.
   * @example
   * new Humanizer(en, { style: "narrow" }).formatToParts(60_000);
   * // [{ type: "integer", value: "1", unit: "minute" }, { type: "unit", value: "m", unit: "minute" }]
   */
  formatToParts(amount: Amount | MissingAmount): DurationPart[] {
    const { settings } = this;
    const { placeholder } = settings;
    if (placeholder !== undefined && isMissing(amount)) return [{ type: "literal", value: placeholder }];
    return printParts(roundAmount(amount, settings), settings.display, layOut);
  }
}
