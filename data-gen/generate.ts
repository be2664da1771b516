import { emitCases } from "./emit/cases.js";
import type { Files } from "./emit/code.js";
import { emitLoaders } from "./emit/loaders.js";
import { emitLocales } from "./emit/locales.js";
import { emitSamples } from "./emit/samples.js";
import { emitSupplemental } from "./emit/supplemental.js";
import { cldrTags } from "./read/cldr.js";
import { isParadigm } from "./read/close-languages.js";
import { readRecordedSymbols } from "./read/foreign-symbols.js";
import { type LocaleSource, readLocale } from "./read/locale.js";
import { hintsFor, readMatching } from "./read/matching.js";
import { readTags } from "./read/tags.js";

/** Everything that belongs in generated/. */
export function generate(): Files {
  const recorded = readRecordedSymbols();
  const sources = new Map(cldrTags().map((tag) => [tag, readLocale(tag, recorded)]));
  const tags = readTags();
  const matching = readMatching([...tags.keys()]);
  const files: Files = new Map();
  const locales = [...tags].map(([tag, { folder, likely }]) => ({
    tag,
    likely: likely || isParadigm(tag),
    hints: hintsFor(tag, matching),
    source: sources.get(folder) as LocaleSource,
  }));
  emitLocales(locales, files);
  emitCases(locales, files);
  emitLoaders([...tags.keys()], files);
  emitSamples(locales, files);
  emitSupplemental(locales, matching, recorded, files);
  return files;
}
