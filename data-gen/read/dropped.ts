// A released tag that CLDR drops keeps its last data. Its nearest ancestor would not do: that of a
// language is the root, which has no words, and that of sr-Latn is written in Cyrillic.
// The last data is what generated/ holds, so each run reads it back and writes it out again.

import { existsSync } from "node:fs";
import { releasedTags } from "../../scripts/api/snapshot.js";
import { dataOf, type GeneratedLocale } from "../../src/locale/locale.js";
import type { GeneratedRelativeLocale } from "../../src/locale/relative.js";
import { languageOf } from "./cldr.js";
import { withConjunctions } from "./lists.js";
import type { LocaleSource } from "./locale.js";
import { keptPluralKey } from "./plurals.js";
import type { RangeSymbols } from "./ranges.js";
import type { TagSource } from "./tags.js";

const lastModule = (path: string) => new URL(`../../generated/${path}.ts`, import.meta.url);

async function readLastCases(tag: string): Promise<LocaleSource["cases"]> {
  const file = lastModule(`cases/${tag}`);
  const cases: Record<string, GeneratedLocale> = existsSync(file) ? await import(file.href) : {};
  return Object.fromEntries(Object.entries(cases).map(([name, locale]) => [name, dataOf(locale).units]));
}

async function readLastSource(last: GeneratedRelativeLocale): Promise<LocaleSource> {
  // Imported late, since the generator must otherwise run without generated/.
  const { rangeSymbolsOf } = await import("../../src/range/range-data.js");
  const { tag } = last;
  const { plural, lists, ...data } = dataOf(last);
  return {
    ...data,
    pluralKey: keptPluralKey(tag, plural),
    lists: withConjunctions(lists, languageOf(tag)),
    relative: last.relativeData,
    rangeSymbols: Object.fromEntries(
      data.numbers.map(({ system }) => [system, rangeSymbolsOf(tag, system) as RangeSymbols]),
    ),
    cases: await readLastCases(tag),
  };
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

/** The released locales that are not among CLDR's current ones. */
export function readDropped(current: ReadonlyMap<string, TagSource>) {
  const dropped = releasedTags().filter((tag) => !current.has(tag));
  return Promise.all(
    dropped.map(async (tag) => {
      const file = lastModule(`locale/${tag}`);
      if (!existsSync(file))
        throw new Error(
          `${tag}: CLDR has dropped it, and its last data is missing; restore generated/ from git`,
        );
      const last: GeneratedRelativeLocale = (await import(file.href)).relative;
      const likely = Boolean(last.likely) && !hasLikelyRival(tag, current);
      return { tag, likely, source: await readLastSource(last) };
    }),
  );
}
