// The fixture holds ICU's own words for 0 to 999, by tag and by rule set.

import { readFileSync, writeFileSync } from "node:fs";
import { brotliCompressSync, brotliDecompressSync, constants } from "node:zlib";
import { LEFT_OUT } from "../../data-gen/spelled/languages.ts";
import { readRules } from "../../data-gen/spelled/rules.ts";

const FIXTURE = new URL("fixtures/spell-outs.json.br", import.meta.url);

/** By tag: the names of the rule sets that its language's module is made from. */
export const TAKEN_SETS = Object.fromEntries(
  [...readRules()]
    .filter(([language]) => !(language in LEFT_OUT))
    .flatMap(([language, locales]) =>
      locales.map(({ tag, taken }) => [tag.replace(/^\w+/, language), taken]),
    ),
);

export const readSpellOuts = () => JSON.parse(brotliDecompressSync(readFileSync(FIXTURE)));

export function writeSpellOuts(texts) {
  const params = { [constants.BROTLI_PARAM_LGWIN]: constants.BROTLI_MAX_WINDOW_BITS };
  writeFileSync(FIXTURE, brotliCompressSync(JSON.stringify(texts), { params }));
}
