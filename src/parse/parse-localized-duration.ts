import { copyList, type Formatters, isSameList, NO_OPTIONS, reuse } from "../cache/reuse.js";
import type { Locale } from "../locale/locale.js";
import type { ParsedFields } from "./fields.js";
import { parseText } from "./parse-text.js";
import { type ParserOptions, type ParserSettings, readParserSettings } from "./settings.js";

const PARSERS: Formatters<Locale, ParserOptions, ParserSettings> = {
  make: readParserSettings,
  snapshot({ clock, inputUnit, words, units: givenUnits }) {
    const units = copyList(givenUnits);
    return {
      options: { clock, inputUnit, words, units },
      matches: (given) =>
        given.clock === clock &&
        given.inputUnit === inputUnit &&
        given.words === words &&
        isSameList(given.units, units),
    };
  },
  recent: [],
};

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
    options?.words ? readParserSettings(locale, options) : reuse(PARSERS, locale, options),
  );
