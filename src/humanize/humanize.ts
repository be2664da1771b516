import type { Amount, MissingAmount } from "../amount/amount.js";
import type { Cache } from "../cache/cache.js";
import { addToKey, reuse } from "../cache/reuse.js";
import type { Locale } from "../locale/locale.js";
import { formatAmount } from "./format-amount.js";
import type { HumanizerOptions } from "./settings.js";
import { createHumanizerState, type HumanizerState } from "./state.js";

const recent: Cache<HumanizerState> = [];

/**
 * Splits an amount of time into units, rounds it and prints it, in one call.
 * @example
 * humanize("PT90M", de); // "1 Stunde, 30 Minuten"
 */
export const humanize = (
  amount: Amount | MissingAmount,
  locale: Locale,
  options: HumanizerOptions = {},
): string =>
  formatAmount(amount, reuse(recent, createHumanizerState, locale, options, addToKey([locale], options)));
