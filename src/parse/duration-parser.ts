import type { Locale } from "../locale/locale.js";
import { hideFromProxies } from "../objects/hide-from-proxies.js";
import type { ParsedFields } from "./fields.js";
import { parseText } from "./parse-text.js";
import { type ParserOptions, type ParserSettings, readParserSettings } from "./settings.js";

/**
 * Reads durations as people type them, in a locale's own words. It reads the whole text and never
 * guesses: anything else is a `RangeError` with a `reason`.
 * @example
 * new DurationParser(de).parse("1,5 Std."); // { hours: 1, minutes: 30 }
 */
export class DurationParser {
  private readonly getState: () => ParserSettings;

  constructor(locale: Locale, options: ParserOptions = {}) {
    this.getState = hideFromProxies(readParserSettings(locale, options));
  }

  /**
   * The fields of a text as typed, with no carry. A fraction of a day or more stays one.
   * @example
   * new DurationParser(en).parse("1.5 days"); // { days: 1.5 }
   */
  parse(text: string): ParsedFields {
    return parseText(text, this.getState());
  }
}
