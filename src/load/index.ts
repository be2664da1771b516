import { importLocale } from "../../generated/loaders/by-language.js";
import { localeTags } from "../../generated/supplemental/tags.js";
import type { RelativeLocale } from "../locale/relative.js";
import { requireMatch } from "./find-tag.js";

export type { Locale } from "../locale/locale.js";

/**
 * Every tag that `cldr-duration/locale/<tag>` has, in alphabetical order.
 * @example
 * availableLocales.includes("pt-BR"); // true
 */
export const availableLocales: readonly string[] = /* @__PURE__ */ Object.freeze(localeTags);

/**
 * Imports the best locale for a device's language, with its relative wording.
 * Rejects with a `RangeError` if there is none.
 * @param requested A tag, or tags in order of preference, such as `pt_BR` or `de_DE.UTF-8`.
 * @example
 * const locale = await loadLocale(["gsw-CH", "de"]);
 */
export const loadLocale = (requested: string | readonly string[]): Promise<RelativeLocale> =>
  Promise.resolve().then(() => importLocale(requireMatch(requested).choice.tag));
