import type { Amount, MissingAmount } from "../amount/amount.js";
import { cachedFormatter, NO_OPTIONS } from "../cache/cached-formatter.js";
import type { Locale } from "../locale/locale.js";
import { printDuration } from "../print/print.js";
import { formatAmount } from "./format-amount.js";
import { HUMANIZERS } from "./recent-state.js";
import type { HumanizerOptions } from "./settings.js";

/**
 * Splits an amount of time into units, rounds it and prints it, in one call.
 * @example
 * humanize("PT90M", de); // "1 Stunde, 30 Minuten"
 */
export const humanize = (
  amount: Amount | MissingAmount,
  locale: Locale,
  options: HumanizerOptions = NO_OPTIONS,
): string => formatAmount(amount, cachedFormatter(HUMANIZERS, locale, options), printDuration);
