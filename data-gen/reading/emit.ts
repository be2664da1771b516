// The step that makes the words which only reading needs. It runs the parser, so it comes after all printed
// wording is settled, and nothing that makes that wording may import it.

import type { LocaleData } from "../../src/locale/locale.js";
import type * as Alphabet from "../../src/parse/alphabet.js";
import type * as Parser from "../../src/parse/duration-parser.js";
import type * as Lexicon from "../../src/parse/lexicon.js";
import type { WordLists } from "../../src/parse/words.js";
import { type Files, print, printModule } from "../emit/code.js";
import type { TaggedLocale } from "../emit/locales.js";
import { withUsualConjunctions } from "../read/lists.js";
import type { LocaleSource } from "../read/locale.js";
import { readRule } from "../read/plurals.js";
import { importSource } from "./import-source.js";
import type { LanguageRecord } from "./record.js";
import { readRecords } from "./records.js";
import { spellingsOf } from "./spellings.js";
import { type Normalize, parserListsOf, proseListsOf, toList } from "./word-lists.js";

function printTable(comment: string, name: string, table: Record<string, WordLists>): string {
  const languages = Object.entries(table).filter(([, lists]) => Object.keys(lists).length);
  return printModule(
    ['import type { WordLists } from "../../src/parse/words.js";'],
    [
      `/** ${comment} */\nexport const ${name}: Readonly<Record<string, WordLists | undefined>> = ${print(Object.fromEntries(languages))};`,
    ],
  );
}

/** The words for "and a half" are read in every language, so they move to the record of all. */
function withSharedHalves(records: ReadonlyMap<string, LanguageRecord>): Map<string, LanguageRecord> {
  const halves = [...records.values()].flatMap((record) => record.halves ?? []);
  return new Map(
    [...records].map(([language, record]) => [
      language,
      { ...record, halves: language === "und" ? halves : [] },
    ]),
  );
}

/**
 * Writes the records' words, which are no part of a locale, so that an app that only prints does not pay for them.
 * The files must have the table of accents.
 */
export async function emitReadingWords(locales: readonly TaggedLocale[], files: Files): Promise<void> {
  const { createAlphabet, plainCharacters } = await importSource<typeof Alphabet>(
    "src/parse/alphabet.ts",
    files,
  );
  const alphabet = createAlphabet([], false);
  const normalize: Normalize = (word) => plainCharacters(word, alphabet).join("");
  const records = [...withSharedHalves(await readRecords())];
  const tableOf = (listsOf: typeof parserListsOf) =>
    Object.fromEntries(records.map(([language, record]) => [language, listsOf(record, normalize)]));

  const signs = locales.flatMap(({ source }) => Object.values(source.rangeSymbols).map(([, sign]) => sign));
  const { und, ...others } = tableOf(proseListsOf);
  const prose = { ...others, und: { ...und, roles: { ...und?.roles, about: toList(signs, normalize) } } };
  files.set(
    "supplemental/parser-words.ts",
    printTable(
      "By language: the words that every kind of reading needs.",
      "parserWords",
      tableOf(parserListsOf),
    ),
  );
  files.set(
    "supplemental/prose-words.ts",
    printTable("By language: the words that ranges and running text need too.", "proseWords", prose),
  );
}

/** The `spellings` of each source, under the same keys. The files must have all that the parser imports. */
export async function findSpellings(sources: ReadonlyMap<string, LocaleSource>, files: Files) {
  const parser = {
    ...(await importSource<typeof Parser>("src/parse/duration-parser.ts", files)),
    ...(await importSource<typeof Lexicon>("src/parse/lexicon.ts", files)),
  };
  return new Map(
    [...sources].map(([tag, source]) => {
      const plural = readRule(source.pluralKey) as LocaleData["plural"];
      const data = { ...source, plural, lists: withUsualConjunctions(source.lists) };
      return [tag, spellingsOf(tag, data, source.relative, parser)];
    }),
  );
}
