import { clockOf } from "../duration/clock.js";
import { type Duration, durationOf, fold } from "../duration/duration.js";
import { layOut } from "../duration/lay-out.js";
import { type DurationPart, print, printParts } from "../duration/print.js";
import type { Locale } from "../locale/locale.js";
import { MILLISECONDS, SECONDS, smallestOf } from "../locale/units.js";
import { type Amount, isMissing, type MissingAmount, readAmount } from "./amount.js";
import { balance } from "./balance.js";
import { balanceDouble } from "./balance-double.js";
import { roundBalanced } from "./round.js";
import { type HumanizerOptions, type HumanizerSettings, readHumanizerSettings } from "./settings.js";

/** Makes the fields below a second the fraction of a clock's seconds. */
const foldIntoSeconds = ({ negative, given, values }: Duration): Duration =>
  durationOf(
    negative,
    (given % (1 << SECONDS)) | (1 << SECONDS),
    values.slice(0, SECONDS).concat(fold(values, SECONDS, smallestOf(given))),
  );

/** Reads an amount, balances it and rounds it. */
export const roundAmount = (amount: unknown, settings: HumanizerSettings): Duration => {
  const rounded =
    (typeof amount === "number" && balanceDouble(amount, settings)) ||
    roundBalanced(balance(readAmount(amount, settings), settings), settings);
  const { given } = rounded;
  return given >> MILLISECONDS && clockOf(given, settings.display) ? foldIntoSeconds(rounded) : rounded;
};

/**
 * Balances an amount of time over units, rounds it once, and prints it.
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
    const { settings } = this;
    const { placeholder } = settings;
    if (placeholder !== undefined && isMissing(amount)) return placeholder;
    return print(roundAmount(amount, settings), settings.display, layOut);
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
