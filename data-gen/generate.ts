import { emitCases } from "./emit/cases.js";
import type { Files } from "./emit/code.js";
import { emitLoaders } from "./emit/loaders.js";
import { emitLocales } from "./emit/locales.js";
import { emitSamples } from "./emit/samples.js";
import { emitSupplemental } from "./emit/supplemental.js";
import { cldrTags } from "./read/cldr.js";
import { isParadigm } from "./read/close-languages.js";
import { readDropped } from "./read/dropped.js";
import { readRecordedSymbols } from "./read/foreign-symbols.js";
import { type LocaleSource, readLocale } from "./read/locale.js";
import { hintsFor, readMatching } from "./read/matching.js";
import { readTags } from "./read/tags.js";

/** Everything that belongs in generated/: CLDR's locales, and the released ones that it has dropped. */
export async function generate(): Promise<Files> {
  const recorded = readRecordedSymbols();
  const sources = new Map(cldrTags().map((tag) => [tag, readLocale(tag, recorded)]));
  const tags = readTags();
  const current = [...tags].map(([tag, { folder, likely }]) => ({
    tag,
    likely: likely || isParadigm(tag),
    source: sources.get(folder) as LocaleSource,
  }));
  const all = [...current, ...(await readDropped(tags))].sort((a, b) => (a.tag < b.tag ? -1 : 1));
  const allTags = all.map(({ tag }) => tag);
  const matching = readMatching(allTags);
  const locales = all.map((locale) => ({ ...locale, hints: hintsFor(locale.tag, matching) }));
  const files: Files = new Map();
  emitLocales(locales, files);
  emitCases(locales, files);
  emitLoaders(allTags, files);
  emitSamples(locales, files);
  emitSupplemental(locales, matching, recorded, files);
  return files;
}
