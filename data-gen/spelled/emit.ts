import type * as Alphabet from "../../src/parse/alphabet.js";
import { type Files, print, printModule } from "../emit/code.js";
import { idiomListsOf } from "../reading/idiom-lists.js";
import { importSource } from "../reading/import-source.js";
import { readRecords } from "../reading/records.js";
import { LEFT_OUT } from "./languages.js";
import { numberWordsOf } from "./number-words.js";
import { readRules } from "./rules.js";

/** Writes a module for each language whose spell-out rules are sound. The files must have the table of accents. */
export async function emitSpelled(files: Files): Promise<void> {
  const { createAlphabet, characterAt } = await importSource<typeof Alphabet>("src/parse/alphabet.ts", files);
  const alphabet = createAlphabet([], false);
  const records = await readRecords();
  for (const [language, locales] of readRules()) {
    if (language in LEFT_OUT) continue;
    const record = records.get(language);
    const numberWords = numberWordsOf(language, locales, record?.idioms, (text, position) =>
      characterAt(text, position, alphabet),
    );
    files.set(
      `spelled/${language}.ts`,
      printModule(
        ['import { createSpelled } from "../../src/spelled/create-spelled.js";'],
        [
          `export default /* @__PURE__ */ createSpelled(${print(numberWords)}, ${print(idiomListsOf(record))});`,
        ],
      ),
    );
  }
}
