import { cachedFormatter, copyList, type Formatters, isSameList } from "../cache/cached-formatter.js";
import type { Locale } from "../locale/locale.js";
import type { ParserOptions } from "./settings.js";

/** A cache of what a one-call function makes of a locale and the parser's options. */
export const createParserCache = <Settings>(
  make: (locale: Locale, options: ParserOptions) => Settings,
): Formatters<Locale, ParserOptions, Settings> => ({
  make,
  snapshot({ clock, inputUnit, decimalUnit, words, units: givenUnits }) {
    const units = copyList(givenUnits);
    return {
      options: { clock, inputUnit, decimalUnit, words, units },
      matches: (given) =>
        given.clock === clock &&
        given.inputUnit === inputUnit &&
        given.decimalUnit === decimalUnit &&
        given.words === words &&
        isSameList(given.units, units),
    };
  },
  recent: [],
});

/** The cache does not look inside `words`, so it would miss a change there. */
export const recentSettings = <Settings>(
  cache: Formatters<Locale, ParserOptions, Settings>,
  locale: Locale,
  options: ParserOptions,
): Settings => (options?.words ? cache.make(locale, options) : cachedFormatter(cache, locale, options));
