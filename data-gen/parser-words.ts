// The step that makes the words which only reading needs. It runs the parser, so it comes after all printed
// wording is settled, and nothing that makes that wording may import it.

import type { LocaleData } from "../src/locale/locale.js";
import type * as Parser from "../src/parse/duration-parser.js";
import type * as Normalize from "../src/parse/normalize.js";
import type * as Vocabulary from "../src/parse/vocabulary.js";
import type { Files } from "./emit/code.js";
import type { TaggedLocale } from "./emit/locales.js";
import { printWords } from "./emit/words.js";
import { importSource } from "./import-source.js";
import { withUsualConjunctions } from "./read/lists.js";
import type { LocaleSource } from "./read/locale.js";
import { readRule } from "./read/plurals.js";
import { spellingsOf } from "./wording/spellings.js";

/** Writes the words that the parser imports. The files must have the table of accents. */
export async function emitParserWords(locales: readonly TaggedLocale[], files: Files): Promise<void> {
  const normalizer = await importSource<typeof Normalize>("src/parse/normalize.ts", files);
  files.set("supplemental/words.ts", printWords(locales, normalizer));
}

/** The `spellings` of each source, under the same keys. The files must have all that the parser imports. */
export async function findSpellings(sources: ReadonlyMap<string, LocaleSource>, files: Files) {
  const parser = {
    ...(await importSource<typeof Parser>("src/parse/duration-parser.ts", files)),
    ...(await importSource<typeof Vocabulary>("src/parse/vocabulary.ts", files)),
  };
  return new Map(
    [...sources].map(([tag, source]) => {
      const plural = readRule(source.pluralKey) as LocaleData["plural"];
      const data = { ...source, plural, lists: withUsualConjunctions(source.lists) };
      return [tag, spellingsOf(tag, data, source.relative, parser)];
    }),
  );
}
