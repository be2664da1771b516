import { importLocale } from "../../generated/loaders/by-language.js";
import { localeTags } from "../../generated/supplemental/tags.js";
import { isObject } from "../check/errors.js";
import { readOption } from "../check/options.js";
import type { RelativeLocale } from "../locale/relative.js";
import { hasWords } from "../match/has-words.js";
import { findTags, requireMatch } from "./find-tag.js";

export type { Locale } from "../locale/locale.js";
export type { RelativeLocale } from "../locale/relative.js";

/**
 * Every tag that `cldr-duration/locale/<tag>` has, in alphabetical order.
 * @example
 * availableLocales.includes("pt-BR"); // true
 */
export const availableLocales: readonly string[] = /* @__PURE__ */ Object.freeze(localeTags);

/**
 * The options of `loadLocale`.
 * @example
 * const options: LoadOptions = { withWords: true };
 */
export interface LoadOptions {
  /**
   * Passes over a language that has no words of its own, if a later request has them. See `hasWords`.
   * Defaults to `false`.
   */
  withWords?: boolean | undefined;
}

/** The first of some locales that has words. Each is imported only if those before it have none. */
const firstWithWords = ([tag, ...rest]: readonly string[]): Promise<RelativeLocale | undefined> =>
  tag
    ? importLocale(tag).then((locale) => (hasWords(locale) ? locale : firstWithWords(rest)))
    : Promise.resolve(undefined);

/**
 * Imports the best locale for a device's language, with its relative wording.
 * Rejects with a `RangeError` if there is none.
 * @param requested A tag, or tags in order of preference, such as `pt_BR` or `de_DE.UTF-8`.
 * @example
 * const locale = await loadLocale(["gsw-CH", "de"]);
 */
export const loadLocale = (
  requested: string | readonly string[],
  options?: LoadOptions,
): Promise<RelativeLocale> =>
  Promise.resolve()
    .then(() => {
      // `tags.map(loadLocale)` passes an index here.
      const withWords = isObject(options) && readOption(options, "withWords", [false, true]);
      return withWords ? firstWithWords(findTags(requested)) : undefined;
    })
    .then((locale) => locale || importLocale(requireMatch(requested).choice.tag));
