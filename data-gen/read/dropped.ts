// A released tag that CLDR drops keeps its last data. Its nearest ancestor would not do: that of a
// language is the root, which has no words, and that of sr-Latn is written in Cyrillic.

import { readFileSync } from "node:fs";
import { releasedTags } from "../../scripts/api/snapshot.js";
import { fromRoot } from "../../scripts/paths.js";
import { languageOf } from "./cldr.js";
import { type StoredLists, withConjunctions } from "./lists.js";
import type { LocaleSource } from "./locale.js";
import { keptPluralKey } from "./plurals.js";
import type { TagSource } from "./tags.js";

/** The last data of a locale that CLDR has dropped, as plain JSON. */
export interface KeptLocale extends Omit<LocaleSource, "pluralKey" | "lists"> {
  readonly tag: string;
  readonly likely: boolean;
  /** The text of make-plural's function. */
  readonly pluralRule: string;
  readonly lists: StoredLists;
}

/** It has a line for each kept locale; see keep-dropped.ts. */
export const KEPT_FILE = fromRoot("data-gen/dropped-locales.jsonl");

export function readKept(file: string): KeptLocale[] {
  const lines = readFileSync(file, "utf8").split("\n").filter(Boolean);
  return lines.map((line) => JSON.parse(line));
}

/** The released tags that are not among CLDR's current ones. */
export function droppedTags(current: ReadonlyMap<string, TagSource>): string[] {
  return releasedTags().filter((tag) => !current.has(tag));
}

/** de for de-DE, sr-Latn for sr-Latn-RS, and sr for sr-Latn. */
const shorterTag = (tag: string) => tag.replace(/-\w+$/, "");

/** Whether CLDR now takes the shorter tag to mean another region, or another script. */
function hasLikelyRival(tag: string, current: ReadonlyMap<string, TagSource>): boolean {
  const namesScript = (name: string) => /-[A-Z][a-z]{3}$/.test(name);
  return [...current].some(
    ([other, { likely }]) =>
      likely && shorterTag(other) === shorterTag(tag) && namesScript(other) === namesScript(tag),
  );
}

/** The locales that CLDR has dropped, from their last data. */
export function readDropped(current: ReadonlyMap<string, TagSource>, kept: readonly KeptLocale[]) {
  return droppedTags(current).map((tag) => {
    const last = kept.find((locale) => locale.tag === tag);
    if (!last)
      throw new Error(`${tag}: CLDR has dropped it, and its last data is not kept; run \`npm run generate\``);
    const { tag: _, likely, pluralRule, lists, ...data } = last;
    const source: LocaleSource = {
      ...data,
      pluralKey: keptPluralKey(tag, pluralRule),
      lists: withConjunctions(lists, languageOf(tag)),
    };
    return { tag, likely: likely && !hasLikelyRival(tag, current), source };
  });
}
