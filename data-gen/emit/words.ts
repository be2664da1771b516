import type { LocaleData } from "../../src/locale/locale.js";
import type * as Normalize from "../../src/parse/normalize.js";
import { HALF_WORDS, RANGE_WORDS } from "../wording/range-words.js";
import { print, printModule } from "./code.js";
import type { TaggedLocale } from "./locales.js";

/** The words that only reading needs. They are no part of a locale, so that an app that only prints does not pay for them. */
export function printWords(
  locales: readonly TaggedLocale[],
  { createReplacements, normalize }: typeof Normalize,
): string {
  const replacements = createReplacements({ numbers: [] } as object as LocaleData);
  /** Some words as a pattern for normalized text. A word must come before any that starts it. */
  const alternatives = (words: readonly string[]): string =>
    [...new Set(words.map((word) => normalize(word, replacements)))].join("|").replaceAll(".", "\\.");

  const ranges = Object.entries(RANGE_WORDS).map(
    ([language, { to = "", from = "", between = "", fillers = "", abbreviations = "", days = "" } = {}]) => [
      language,
      [to, from, between, fillers, abbreviations, days]
        .map((words) => alternatives(words.split(" ")))
        .join()
        .replace(/,+$/, ""),
    ],
  );
  const signs = locales.flatMap(({ source }) => Object.values(source.rangeSymbols).map(([, sign]) => sign));
  return printModule(
    [],
    [
      `/** The words for "and a half". */\nexport const halfWords: readonly string[] = ${print(alternatives(Object.values(HALF_WORDS).flat()).split("|"))};`,
      `/** A pattern of CLDR's signs for "about". */\nexport const aboutSigns: string = ${print(alternatives(signs))};`,
      `/** By language, with commas between them: the patterns of "to" and "or", "from", "between", fillers, abbreviations and more days. */\nexport const rangeWords: Readonly<Record<string, string | undefined>> = ${print(Object.fromEntries(ranges))};`,
    ],
  );
}
