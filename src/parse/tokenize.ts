import { cacheInTable } from "../cache/table.js";
import { cutGap } from "./gaps.js";
import type { Pieces } from "./pieces.js";
import type { ParserSettings } from "./settings.js";
import { NO_WORD, type Token } from "./token.js";

/** A text's tokens. Most gaps come again and again, such as " hours, ", so each is cut into words once. */
export const tokenize = (pieces: Pieces, settings: ParserSettings): Token[] => {
  const gaps = pieces.gaps;
  const tokens: Token[] = [];
  for (let index = 0; index < gaps.length; index++) {
    const text = gaps[index] as string;
    // No gap has a digit, so one tells the first gap from those that follow a numeral.
    const key = index ? text : `0${text}`;
    const gap =
      settings.gaps.items[key] || cacheInTable(settings.gaps, key, cutGap(text, index > 0, settings));
    const words = gap.tokens;
    for (let word = 0; word < words.length; word++) tokens.push(words[word] as Token);
    const numeral = pieces.numerals[index];
    tokens.push({
      skipped: gap.skipped,
      blanks: gap.blanks,
      text: numeral ? numeral.text : "",
      kind: numeral ? "digit" : "end",
      word: NO_WORD,
      numeral,
      isRangeWord: false,
    });
  }
  return tokens;
};
