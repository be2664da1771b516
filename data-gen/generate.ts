import { checkReviews, findingsIn, readReviews } from "./checks/review.js";
import { emitCases } from "./emit/cases.js";
import type { Files } from "./emit/code.js";
import { emitLoaders } from "./emit/loaders.js";
import { emitLocales } from "./emit/locales.js";
import { emitSamples } from "./emit/samples.js";
import { emitSupplemental } from "./emit/supplemental.js";
import { cldrTags } from "./read/cldr.js";
import { isParadigm } from "./read/close-languages.js";
import { type KeptLocale, readDropped } from "./read/dropped.js";
import { readRecordedSymbols } from "./read/foreign-symbols.js";
import { type LocaleSource, readLocale } from "./read/locale.js";
import { hintsFor, readMatching } from "./read/matching.js";
import { readTags } from "./read/tags.js";
import { emitReadingWords, findSpellings } from "./reading/emit.js";
import { emitSpelled } from "./spelled/emit.js";

/**
 * Everything that belongs in generated/: CLDR's locales, and the released ones that it has dropped.
 * It reads nothing from that folder.
 */
export async function generate(kept: readonly KeptLocale[]): Promise<Files> {
  const recorded = readRecordedSymbols();
  checkReviews(new Map(cldrTags().map((tag) => [tag, findingsIn(tag)])), readReviews());
  const sources = new Map(cldrTags().map((tag) => [tag, readLocale(tag, recorded)]));
  const tags = readTags();
  const current = [...tags].map(([tag, { folder, likely }]) => ({
    tag,
    likely: likely || isParadigm(tag),
    source: sources.get(folder) as LocaleSource,
  }));
  const all = [...current, ...readDropped(tags, kept)].sort((a, b) => (a.tag < b.tag ? -1 : 1));
  const allTags = all.map(({ tag }) => tag);
  const matching = readMatching(allTags);
  const locales = all.map((locale) => ({ ...locale, hints: hintsFor(locale.tag, matching) }));
  const files: Files = new Map();
  emitCases(locales, files);
  emitLoaders(allTags, files);
  emitSamples(locales, files);
  emitSupplemental(locales, matching, recorded, files);

  await emitReadingWords(locales, files);
  await emitSpelled(files);
  const spellingsByFolder = await findSpellings(sources, files);
  const withSpellings = locales.map((locale) => {
    // A dropped locale has no folder, and keeps its last spellings.
    const folder = tags.get(locale.tag)?.folder;
    const spellings = folder && spellingsByFolder.get(folder);
    return spellings ? { ...locale, source: { ...locale.source, spellings } } : locale;
  });
  emitLocales(withSpellings, files);
  return files;
}
