import type { Cache } from "../cache/cache.js";
import { NO_OPTIONS, reuse, withList } from "../cache/reuse.js";
import type { Locale } from "../locale/locale.js";
import type { ParsedFields } from "./fields.js";
import { parseText } from "./parse-text.js";
import { type ParserOptions, type ParserSettings, readParserSettings } from "./settings.js";

const recent: Cache<ParserSettings> = [];

const keyOf = (locale: Locale, options: ParserOptions): unknown[] =>
  withList(options.units, [locale, options.clock, options.inputUnit, options.words]);

/**
 * Reads a duration as people type it, in one call.
 * @example
 * parseLocalizedDuration("1h 30m", ru); // { hours: 1, minutes: 30 }
 */
export const parseLocalizedDuration = (
  text: string,
  locale: Locale,
  options: ParserOptions = NO_OPTIONS,
): ParsedFields =>
  parseText(
    text,
    // The cache does not look inside `words`, so it would miss a change there.
    options?.words
      ? readParserSettings(locale, options)
      : reuse(recent, readParserSettings, keyOf, locale, options),
  );
