import type { Cache } from "../cache/cache.js";
import { reuse } from "../cache/reuse.js";
import type { Locale } from "../locale/locale.js";
import type { Amount, MissingAmount } from "./amount.js";
import { Humanizer } from "./humanizer.js";
import type { HumanizerOptions } from "./settings.js";

const humanizers: Cache<Humanizer> = [];

/**
 * Balances, rounds and prints an amount of time, in one call.
 * @example
 * humanize("PT90M", de); // "1 Stunde, 30 Minuten"
 */
export const humanize = (
  amount: Amount | MissingAmount,
  locale: Locale,
  options: HumanizerOptions = {},
): string => reuse(humanizers, Humanizer, locale, options).format(amount);
