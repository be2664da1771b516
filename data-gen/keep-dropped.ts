// On the first run after CLDR drops a locale, only generated/ still has its data. This copies that data to
// a committed file, from which every run then reads it.

import { existsSync, writeFileSync } from "node:fs";
import { dataOf, type GeneratedLocale } from "../src/locale/locale.js";
import type { GeneratedRelativeLocale } from "../src/locale/relative.js";
import { droppedTags, type KeptLocale, readKept } from "./read/dropped.js";
import { toStoredLists } from "./read/lists.js";
import type { RangeSymbols } from "./read/ranges.js";
import { readTags } from "./read/tags.js";

async function readLastData(tag: string): Promise<KeptLocale> {
  const importLast = (folder: string) => {
    const file = new URL(`../generated/${folder}/${tag}.ts`, import.meta.url);
    return existsSync(file) ? import(file.href) : undefined;
  };
  const last: GeneratedRelativeLocale | undefined = (await importLast("locale"))?.relative;
  if (!last)
    throw new Error(`${tag}: CLDR has dropped it, and its last data is missing; restore generated/ from git`);
  const cases: Record<string, GeneratedLocale> = (await importLast("cases")) ?? {};
  // Imported late, since it needs generated/.
  const { rangeSymbolsOf } = await import("../src/range/range-data.js");
  const { plural, lists, ...data } = dataOf(last);
  return {
    tag,
    likely: Boolean(last.likely),
    pluralRule: String(plural),
    lists: toStoredLists(lists),
    ...data,
    relative: last.relativeData,
    rangeSymbols: Object.fromEntries(
      data.numbers.map(({ system }) => [system, rangeSymbolsOf(tag, system) as RangeSymbols]),
    ),
    cases: Object.fromEntries(Object.entries(cases).map(([name, locale]) => [name, dataOf(locale).units])),
  };
}

/** Adds each newly dropped locale to the file, and removes those that CLDR has again. */
export async function keepDropped(file: string): Promise<void> {
  const kept = readKept(file);
  const locales = await Promise.all(
    droppedTags(readTags()).map((tag) => kept.find((locale) => locale.tag === tag) ?? readLastData(tag)),
  );
  writeFileSync(file, locales.map((locale) => `${JSON.stringify(locale)}\n`).join(""));
}
