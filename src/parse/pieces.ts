// The one pass over a text. It cuts it into numerals and the gaps between them.

import { type Alphabet, characterAt, plainCharacters } from "./alphabet.js";
import { type Numeral, numeralAt } from "./numerals.js";
import type { ParserSettings } from "./settings.js";

export interface Pieces {
  /** One before each numeral, and one after the last. */
  readonly gaps: readonly string[];
  readonly numerals: readonly Numeral[];
}

// Interpreters compare codes much faster than they call a function or run a pattern.
const SPACE = 32;
const POINT = 46;
const ZERO = 48;
const NINE = 57;
const FIRST_LETTER = 65;
const LAST_ASCII = 127;

/** A sign and some spaces are no longer than this. */
const LONGEST_OPENING = 24;

/** The zero and the mark that a numeral starts with, if it has no first digit: `.5h`, or at the start `,5h` and `:30`. */
const headOf = (gap: string, isFirst: boolean, alphabet: Alphabet): string => {
  const before = plainCharacters(
    isFirst && gap.length < LONGEST_OPENING ? gap : `?${gap.slice(-2)}`,
    alphabet,
  ).join("");
  if (/^[-+ ]*:$/.test(before)) return "0:";
  return /^[-+ ]*[.,\u066b]$|[-+\s(*_[~][.\u066b]$/.test(before) ? "0." : "";
};

export const cutIntoPieces = (text: string, settings: ParserSettings): Pieces => {
  const length = text.length;
  const gaps: string[] = [];
  const numerals: Numeral[] = [];
  let gapStart = 0;
  for (let position = 0; position < length; position++) {
    let code = text.charCodeAt(position);
    if (code < ZERO) continue;
    if (code > NINE) {
      const kind = code > LAST_ASCII && characterAt(text, position, settings.alphabet).kind;
      if (kind !== "digit" && kind !== "fraction") continue;
    }

    const previous = position > gapStart ? text.charCodeAt(position - 1) : SPACE;
    const mayHaveHead =
      previous !== SPACE &&
      (previous < FIRST_LETTER || previous > LAST_ASCII) &&
      (!gapStart || position > gapStart + 1);
    const head = mayHaveHead ? headOf(text.slice(gapStart, position), !gapStart, settings.alphabet) : "";
    gaps.push(text.slice(gapStart, head ? position - 1 : position));

    // The usual numeral is ASCII digits, perhaps with a decimal point, before a word in ASCII or the end.
    let end = position;
    while (code >= ZERO && code <= NINE) code = text.charCodeAt(++end);
    if (code === POINT && settings.hasPlainPoint) {
      const point = end;
      do code = text.charCodeAt(++end);
      while (code >= ZERO && code <= NINE);
      if (end === point + 1) code = POINT;
    }
    if (code === SPACE) code = text.charCodeAt(end + 1);
    let numeral: Numeral;
    if (
      !head &&
      end > position &&
      ((code >= FIRST_LETTER && code <= LAST_ASCII) || (end === length && code !== POINT))
    ) {
      const digits = text.slice(position, end);
      numeral = { text: digits, digits, value: digits, isNumber: true };
    } else {
      numeral = numeralAt(text, position, head, settings.notations, settings.alphabet);
    }
    numerals.push(numeral);
    gapStart = position + numeral.text.length - (head ? 1 : 0);
    position = gapStart - 1;
  }
  gaps.push(text.slice(gapStart));
  return { gaps, numerals };
};
