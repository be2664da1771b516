// The locales that have been fetched.

import type { RelativeLocale } from "cldr-duration";
import { relative as en } from "cldr-duration/locale/en";
import { loadLocale } from "cldr-duration/locales";
import { byId, setText } from "./dom.js";
import { nameOf } from "./locale-info.js";

/** English is part of the page, so that there is always one. */
const loaded = new Map<string, RelativeLocale>([["en", en]]);

export const localeOf = (tag: string): RelativeLocale => loaded.get(tag) ?? en;

export const isFetched = (tag: string): boolean => loaded.has(tag);

export async function fetchLocale(tag: string): Promise<void> {
  if (!loaded.has(tag)) loaded.set(tag, await loadLocale(tag));
}

/** Fetches some locales, names on the page those that fail, and returns the tags of the others. */
export async function fetchLocales(tags: readonly string[]): Promise<string[]> {
  const missing = [...new Set(tags)].filter((tag) => !loaded.has(tag));
  await Promise.allSettled(missing.map(fetchLocale));
  const failed = missing.filter((tag) => !loaded.has(tag)).map((tag) => `${nameOf(tag)} (${tag})`);
  setText(
    byId("load-error"),
    failed.length
      ? `${failed.join(", ")} could not be loaded. Check the connection and reload the page.`
      : "",
  );
  return tags.filter((tag) => loaded.has(tag));
}
