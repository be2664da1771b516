import type { Cache } from "../cache/cache.js";
import { reuse } from "../cache/reuse.js";
import type { Locale } from "../locale/locale.js";
import type { Amount, MissingAmount } from "./amount.js";
import { formatAmount } from "./format-amount.js";
import { type HumanizerOptions, type HumanizerSettings, readHumanizerSettings } from "./settings.js";

const recent: Cache<HumanizerSettings> = [];

/**
 * Splits an amount of time into units, rounds it and prints it, in one call.
 * @example
 * humanize("PT90M", de); // "1 Stunde, 30 Minuten"
 */
export const humanize = (
  amount: Amount | MissingAmount,
  locale: Locale,
  options: HumanizerOptions = {},
): string => formatAmount(amount, reuse(recent, readHumanizerSettings, locale, options));
