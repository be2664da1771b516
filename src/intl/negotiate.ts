// https://tc39.es/ecma402/#sec-resolvelocale

import { closeLanguages } from "../../generated/supplemental/matching.js";
import { isObject, rejectValue } from "../check/errors.js";
import { checkObject } from "../check/objects.js";
import { dataOf, type Locale, type LocaleData, type NumberSymbols } from "../locale/locale.js";
import { checkLocales } from "../match/locale-list.js";
import { type Chooser, createMatcher, firstMatch } from "../match/matcher.js";
import { joinSubtags, parseTag, type Subtags } from "../match/tag.js";
import { createRequestReader, tagOf } from "./canonical-tags.js";
import { coerceOptions, getOption, getString, type Options } from "./get-option.js";
import { numberingSystemOf, symbolsIn } from "./numbering-systems.js";
import type { CreateOptions } from "./types.js";

/** The locale that a formatter has settled on. */
export interface ResolvedLocale {
  readonly tag: string;
  readonly locale: Locale;
  readonly data: LocaleData;
  readonly symbols: NumberSymbols;
}

/** Chooses among one constructor's locales. */
export interface Negotiator {
  readonly readRequests: (locales: unknown) => Subtags[];
  readonly resolveLocale: (requests: readonly Subtags[], options: Options) => ResolvedLocale;
  readonly supportedLocalesOf: (locales: unknown, options: unknown) => string[];
  /** One with more locales, and the same default. A tag that is there already stays as it is. */
  readonly withLocales: (more: readonly Locale[]) => Negotiator;
}

/** The tag and each shorter one that it starts with, longest first. */
const prefixesOf = (tag: string): string[] => {
  // Language, script, region and variant: no locale has more subtags.
  const subtags = tag.split("-", 4);
  return subtags.map((_, index) => subtags.slice(0, subtags.length - index).join("-"));
};

/** RFC 4647's lookup. The standard has each locale's shorter tags be available too. */
const createLookup = (locales: readonly Locale[], bestFit: Chooser<Locale>): Chooser<Locale> => {
  const available: Record<string, boolean> = {};
  locales.forEach((locale) => {
    prefixesOf(locale.tag).forEach((prefix) => {
      available[prefix] = true;
    });
  });
  return (requests) =>
    firstMatch(requests, (request) => {
      const tag = prefixesOf(joinSubtags(request)).filter((prefix) => available[prefix])[0];
      // It has all of the best locale's data, under the shorter tag.
      return tag
        ? Object.create(bestFit([parseTag(tag) as Subtags])?.choice || null, { tag: { value: tag } })
        : undefined;
    });
};

export const createNegotiator = (given: readonly Locale[], createOptions: CreateOptions): Negotiator => {
  checkObject("options", createOptions);
  const { defaultLocale } = createOptions;
  const first = checkLocales(given);
  const locales = given.slice();
  const { aliases, match: bestFit } = createMatcher(locales, closeLanguages);
  const readRequests = createRequestReader(aliases);
  const lookup = createLookup(locales, bestFit);
  const readMatcher = (options: Options): Chooser<Locale> =>
    getOption(options, "localeMatcher", ["lookup", "best fit"]) === "lookup" ? lookup : bestFit;

  const fallback = defaultLocale === undefined ? first : findDefault(defaultLocale);

  function findDefault(named: Locale | string): Locale {
    const tag = isObject(named) ? named.tag : named;
    return (
      bestFit(readRequests([tag]))?.choice ||
      rejectValue("defaultLocale", "one of the locales, or its tag", tag)
    );
  }

  return {
    readRequests,

    withLocales(more) {
      const added = more.filter((locale) => locales.every(({ tag }) => tag !== locale.tag));
      return createNegotiator(locales.concat(added), { defaultLocale: fallback });
    },

    resolveLocale(requests, options) {
      const match = readMatcher(options)(requests);
      const chosen = getString(options, "numberingSystem");
      if (chosen !== undefined && !/^[a-z\d]{3,8}(-[a-z\d]{3,8})*$/i.test(chosen)) {
        rejectValue("numberingSystem", "a name such as latn", chosen);
      }
      const locale = match?.choice || fallback;
      const data = dataOf(locale);
      const extensions = match?.request.rest;
      const requested = extensions && numberingSystemOf(extensions);
      const symbols = symbolsIn(data, chosen?.toLowerCase()) || symbolsIn(data, requested) || data.numbers[0];
      return {
        tag: locale.tag + (symbols.system === requested ? `-u-nu-${requested}` : ""),
        locale,
        data,
        symbols,
      };
    },

    supportedLocalesOf(requested, options) {
      const requests = readRequests(requested);
      const matcher = readMatcher(coerceOptions(options));
      return requests
        .filter((request) => matcher([request]))
        .map(tagOf)
        .filter((tag, index, tags) => tags.indexOf(tag) === index);
    },
  };
};
