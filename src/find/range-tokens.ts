// Two kinds of range have no word or dash of their own, and may look like one numeral: `25/30` and `2,3分`.

import type { Pieces } from "../parse/pieces.js";
import { NO_WORD, type Token } from "../parse/token.js";
import { tokenize } from "../parse/tokenize.js";
import type { RangeSettings } from "./settings.js";

/** Halves, thirds and quarters are fractions, and so is one over anything. */
const isUsualFraction = (top: number, bottom: number): boolean => top === 1 || bottom <= 4;

/** In East Asia, two numbers in a row before a unit make a range. A group would have three digits. */
const areNeighbours = (
  first: string | undefined,
  second: string | undefined,
  unit: Token | undefined,
): boolean =>
  /^\d\d?$/.test(second || "") &&
  Number(second) === Number(first) + 1 &&
  unit?.kind === "unspaced" &&
  !!unit.word.after;

const numeralToken = (skipped: number, blanks: string, text: string, digits: string): Token => ({
  skipped,
  blanks,
  text,
  kind: "digit",
  word: NO_WORD,
  numeral: { text, digits, value: digits, isNumber: true },
  isRangeWord: false,
});

const dashToken = (skipped: number, blanks: string, text: string): Token => ({
  skipped,
  blanks,
  text,
  kind: "mark",
  word: { key: text, dashes: true },
  numeral: undefined,
  isRangeWord: true,
});

/** A text's tokens, in which the mark of each such range is a dash. */
export const rangeTokens = (pieces: Pieces, { parser, hasNeighbours }: RangeSettings): Token[] => {
  const given = tokenize(pieces, parser);
  if (!hasNeighbours && pieces.numerals.every((numeral) => numeral.value || numeral.clockParts)) return given;
  const tokens: Token[] = [];
  for (let index = 0, token = given[0]; token; token = given[++index]) {
    const numeral = token.numeral;
    const next = given[index + 1];
    const mayBeTwo =
      numeral && numeral.value !== numeral.digits && numeral.digits.length === token.text.length;
    const match = mayBeTwo && /^([1-9]\d*)([,/])(\d+)$/.exec(numeral.digits);
    if (match) {
      const [, first = "", mark, second = ""] = match;
      const isRange =
        mark === "/"
          ? +first < +second && !isUsualFraction(+first, +second)
          : hasNeighbours && areNeighbours(first, second, next);
      if (isRange) {
        tokens.push(
          numeralToken(token.skipped, token.blanks, token.text.slice(0, first.length), first),
          dashToken(0, "", token.text.charAt(first.length)),
          numeralToken(0, "", token.text.slice(-second.length), second),
        );
        continue;
      }
    }
    const joinsNeighbours =
      token.word.neighbours &&
      areNeighbours(given[index - 1]?.numeral?.digits, next?.numeral?.digits, given[index + 2]);
    tokens.push(joinsNeighbours ? dashToken(token.skipped, token.blanks, token.text) : token);
  }
  return tokens;
};
