import { cachedFormatter, NO_OPTIONS } from "../cache/cached-formatter.js";
import type { Locale } from "../locale/locale.js";
import type { ParserOptions } from "../parse/settings.js";
import { type DurationRange, readRange } from "./read-range.js";
import { FINDERS } from "./settings.js";

/**
 * Reads a whole text as a range, or as one duration with two equal ends. It throws as `DurationParser` does.
 * @example
 * parseDurationRange("10 à 15 min", fr); // { from: { minutes: 10 }, to: { minutes: 15 } }
 */
export const parseDurationRange = (
  text: string,
  locale: Locale,
  options: ParserOptions = NO_OPTIONS,
): DurationRange => readRange(text, cachedFormatter(FINDERS, locale, options));
