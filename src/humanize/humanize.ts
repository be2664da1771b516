import { recentFormatters, sameOptions } from "../duration/recent-formatters.js";
import type { Locale } from "../locale/locale.js";
import type { Amount } from "./amount.js";
import { Humanizer, type HumanizerOptions } from "./humanizer.js";

const sameUnits = (kept: HumanizerOptions["units"], given: HumanizerOptions["units"]): boolean => {
  if (!kept || !Array.isArray(given)) return kept === given;
  return kept.length === given.length && kept.every((name, index) => name === given[index]);
};

const humanizerFor = /* @__PURE__ */ recentFormatters(
  Humanizer,
  (kept: HumanizerOptions, given: HumanizerOptions) =>
    kept.maxUnits === given.maxUnits &&
    kept.inputUnit === given.inputUnit &&
    sameOptions(kept, given) &&
    sameUnits(kept.units, given.units),
);

/**
 * Balances, rounds and prints an amount of time, in one call.
 * @example
 * humanize("PT90M", de); // "1 Stunde, 30 Minuten"
 */
export const humanize = (amount: Amount, locale: Locale, options: HumanizerOptions = {}): string =>
  humanizerFor(locale, options).format(amount);
