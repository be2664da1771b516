import type { Files } from "./emit/code.js";
import { emitLocales } from "./emit/locales.js";
import { emitSupplemental } from "./emit/supplemental.js";
import { cldrTags } from "./read/cldr.js";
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
  emitLocales(
    [...tags].map(([tag, { folder, likely }]) => ({
      tag,
      likely,
      hints: hintsFor(tag, matching),
      source: sources.get(folder) as LocaleSource,
    })),
    files,
  );
  emitSupplemental([...tags.keys()], matching, recorded, files);
  return files;
}
