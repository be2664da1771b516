// Finds different amounts that print the same text.

import type { LocaleData, PluralCategory, UnitForms } from "../../src/locale/locale.js";
import { patternFor } from "../../src/print/pattern.js";

/** Between them, these reach every form of every plural rule more than once, if the form has several counts. */
export const WHOLE_COUNTS = [...Array(31).keys(), 100, 101, 102, 103, 111, 1e3, 1e6, 2e6].map(String);
export const ALL_COUNTS = [...WHOLE_COUNTS, "0.1", "1.1", "1.5", "2.5"];

/** Two of the keys whose patterns give the same text, with the plural form of each. */
export type Clash<Key> = readonly [first: Use<Key>, second: Use<Key>, text: string];

export interface Use<Key> {
  readonly key: Key;
  readonly category: PluralCategory;
}

/** The first text that two amounts share. An amount is a count, with the patterns of one key. */
export function findClash<Key>(
  patterns: Iterable<readonly [Key, UnitForms]>,
  plural: LocaleData["plural"],
  counts: readonly string[],
): Clash<Key> | undefined {
  const categories = counts.map((count) => [count, plural(count)] as const);
  const seen = new Map<string, Use<Key>>();
  for (const [key, forms] of patterns) {
    for (const [count, category] of categories) {
      const text = patternFor(forms, category).join(count);
      const earlier = seen.get(text);
      if (earlier) return [earlier, { key, category }, text];
      seen.set(text, { key, category });
    }
  }
  return undefined;
}
