import type { Kind } from "./alphabet.js";
import type { Numeral } from "./numerals.js";
import type { Match, Word } from "./words.js";

/** A numeral, a word or a mark of a text. The last token of every text is its end. */
export interface Token {
  /** How many characters lie between it and the token before. */
  readonly skipped: number;
  /** Those characters in their plain form: spaces and dots, and in running text also line ends and markup. */
  readonly blanks: string;
  /** As it is written. */
  readonly text: string;
  /** That of its first character, but `digit` for every numeral. */
  readonly kind: Kind;
  readonly word: Word;
  readonly numeral: Numeral | undefined;
  /** Whether it can join the ends of a range. */
  readonly isRangeWord: boolean;
}

/** What a numeral, the end and an unknown word have for a word. */
export const NO_WORD: Word = { key: "" };

export const isWord = (token: Token | undefined): boolean =>
  token?.kind === "letter" || token?.kind === "unspaced";

export const isSpaced = ({ blanks }: Token): boolean => /\s/.test(blanks);

/** Where each token starts in the text as it was given. Tokens are shared between texts, so they do not say. */
export const placesOf = (tokens: readonly Token[]): number[] => {
  let end = 0;
  return tokens.map(({ skipped, text }) => {
    end += skipped + text.length;
    return end - text.length;
  });
};

/** What cutting a gap asks of the option `spelled`. */
export interface WordedNumbers {
  /**
   * What to take at a place, where that is not the word that the lexicon has there.
   * @param tokens The gap's tokens so far.
   * @param gapFollowsNumeral Whether a numeral stands before those.
   */
  readonly matchAt: (
    text: string,
    start: number,
    known: Match,
    tokens: readonly Token[],
    gapFollowsNumeral: boolean,
  ) => Match | undefined;
  readonly startsNumber: (text: string, start: number) => boolean;
}
