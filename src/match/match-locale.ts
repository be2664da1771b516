import { standInLanguages } from "../../generated/supplemental/stand-ins.js";
import type { Locale } from "../locale/locale.js";
import { readDeviceTags } from "./device-tags.js";
import { checkLocales } from "./locale-list.js";
import { createMatcher } from "./matcher.js";

/**
 * Picks the best of an app's locales for a device's language, or else the first.
 * @param requested A tag, or tags in order of preference, such as `pt_BR` or `de_DE.UTF-8`.
 * @example
 * matchLocale("de_AT", [en, de]).tag; // "de"
 */
export const matchLocale = <Choice extends Locale>(
  requested: string | readonly string[],
  locales: readonly Choice[],
): Choice => {
  const first = checkLocales(locales);
  const { aliases, match } = createMatcher(locales, standInLanguages);
  return match(readDeviceTags(requested, aliases))?.choice || first;
};
