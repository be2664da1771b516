import { cachedFormatter, NO_OPTIONS } from "../cache/cached-formatter.js";
import type { Locale } from "../locale/locale.js";
import type { ParsedFields } from "./fields.js";
import { parseText } from "./parse-text.js";
import { createParserCache } from "./recent-settings.js";
import { type ParserOptions, readParserSettings } from "./settings.js";

const PARSERS = /* @__PURE__ */ createParserCache(readParserSettings);

/**
 * Reads a duration as people type it, in one call.
 * @example
 * parseLocalizedDuration("1h 30m", ru); // { hours: 1, minutes: 30 }
 */
export const parseLocalizedDuration = (
  text: string,
  locale: Locale,
  options: ParserOptions = NO_OPTIONS,
): ParsedFields => parseText(text, cachedFormatter(PARSERS, locale, options));
