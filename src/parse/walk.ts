// Follows a text down the tree of spellings, one character or numeral at a time.

import type { SyntaxFault } from "./errors.js";
import type { Numeral } from "./numerals.js";
import type { Scan, Start } from "./scan-state.js";
import { NUMERAL, type Spelling } from "./vocabulary.js";

/** How far the walk of one field has come. It is also that field's fault, should it lead nowhere. */
export interface Walk {
  /** None once no spelling goes on. */
  spelling: Spelling | undefined;
  position: number;
  numeral?: Numeral;
  numeralIndex: number;
  /** Whether a space follows the numeral. */
  isSpaced: boolean;
  negative: boolean;
  mayHaveSign: boolean;
  /** Where the word starts that is being read. */
  wordStart: number;
  kind: SyntaxFault;
  readonly field: number;
  start: number;
  end?: number;
}

/** The position of the next character that is no space or abbreviation dot. */
export const skipBlanks = (text: string, start: number): number => {
  let position = start;
  while (text[position] === " " || text[position] === ".") position++;
  return position;
};

export const isDigit = (character: string): boolean => character >= "0" && character <= "9";

/** Until the walk knows better, the field is an unknown word. */
export const startWalk = ({ position, numeralIndex, negative, before }: Start, root: Spelling): Walk => ({
  spelling: root,
  position,
  numeralIndex,
  isSpaced: false,
  negative,
  mayHaveSign: !before,
  wordStart: position,
  kind: "word",
  field: position,
  start: position,
});

const passNumeral = (walk: Walk, { text, numerals }: Scan): void => {
  const { position } = walk;
  const numeral = numerals[walk.numeralIndex++];
  // A duration has no more numerals than units.
  walk.spelling = numeral && walk.spelling?.next[NUMERAL];
  if (!numeral) return;
  const end = position + numeral.text.length;
  const wordStart = skipBlanks(text, end);
  if (walk.spelling && !numeral.value && !numeral.clockParts) {
    walk.kind = "number";
    walk.start = position;
    walk.end = end;
  } else if (position === walk.wordStart && walk.kind === "word") {
    walk.start = wordStart;
  }
  walk.position = end;
  walk.numeral = numeral;
  walk.isSpaced = text[end] === " ";
  walk.mayHaveSign = false;
  walk.wordStart = wordStart;
};

/** A sign stands first, or between a first word and its number, unless that word ends in a hyphen of its own. */
const isSign = (character: string, { position, spelling }: Walk, text: string): boolean =>
  (character === "-" || character === "+") &&
  (position === 0 || (isDigit(text.charAt(position + 1)) && !spelling?.next[character]?.next[NUMERAL]));

const passSign = (walk: Walk, text: string): void => {
  walk.negative = text[walk.position] === "-";
  walk.mayHaveSign = false;
  // A sign that stands first is no part of an unknown word.
  if (walk.position === walk.wordStart) walk.start = walk.wordStart = skipBlanks(text, walk.position + 1);
  walk.position++;
};

export const advance = (walk: Walk, scan: Scan): void => {
  const character = scan.text.charAt(walk.position);
  if (isDigit(character)) {
    passNumeral(walk, scan);
  } else if (walk.mayHaveSign && isSign(character, walk, scan.text)) {
    passSign(walk, scan.text);
  } else {
    walk.spelling = walk.spelling?.next[character];
    walk.position++;
  }
};
