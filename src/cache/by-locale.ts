import { cacheAt } from "./cache-at.js";
import { cacheNewest } from "./recent.js";

interface Tagged {
  readonly tag: string;
}

/**
 * Something for each locale, by its tag, so that no number of languages crowds one out. A locale shares its tag
 * with its grammatical cases and with an app's own wordings, of which the last few are kept.
 */
export type ByLocale<Item> = Record<string, { readonly locale: Tagged; readonly item: Item }[] | undefined>;

/** The item that is cached for a locale, if any. What is no locale has none. */
export const findByLocale = <Item>(cache: ByLocale<Item>, locale: Tagged): Item | undefined => {
  const entries = cache[locale?.tag];
  for (let index = 0, entry = entries?.[0]; entry; entry = entries?.[++index])
    if (entry.locale === locale) return entry.item;
  return undefined;
};

/** Caches an item for a locale, and returns it. */
export const cacheByLocale = <Item>(cache: ByLocale<Item>, locale: Tagged, item: Item): Item =>
  cacheNewest(cache[locale.tag] || cacheAt(cache, locale.tag, []), { locale, item }).item;
