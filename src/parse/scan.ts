// Finds every way to read a folded text. Units must get smaller, so no path is more than ten fields
// long, and the count of paths has a bound that the length of the text does not move.

import type { Numeral } from "./numerals.js";
import type { ParserSettings } from "./settings.js";
import { type Term, termsOf } from "./terms.js";
import { NUMERAL, type Spelling } from "./vocabulary.js";

/** One way to read a whole text, by its last field. */
export interface Reading {
  readonly negative: boolean;
  readonly last: Term;
}

/** A place where a field may start: `index` is the next numeral's, and `joined` is set after a separator. */
type Start = readonly [position: number, index: number, negative: boolean, before?: Term, joined?: boolean];

/** A scan of one text. */
export interface Scan {
  readonly text: string;
  readonly numerals: readonly Numeral[];
  readonly settings: ParserSettings;
  /** Each is tried in turn. Recursion in their place would overflow MuJS's stack. */
  readonly starts: Start[];
  readonly readings: Reading[];
  /** The start of the furthest field that was tried, for the error. */
  furthest: number;
}

const SPACE = 32;
const DOT = 46;

/** The position of the next character that is no space or abbreviation dot. */
const skipBlanks = (text: string, start: number): number => {
  let position = start;
  while (position < text.length && (text.charCodeAt(position) === SPACE || text.charCodeAt(position) === DOT))
    position++;
  return position;
};

const isDigit = (character: string): boolean => character >= "0" && character <= "9";

/** Goes on after a field: to the end of the text, or over any separator to the next field. */
const afterField = (scan: Scan, start: number, index: number, last: Term, negative: boolean): void => {
  const { text } = scan;
  let node: Spelling | undefined = scan.settings.vocabulary;
  let position = start;
  while (node) {
    const atEnd = position === text.length;
    const isEmpty = position === start;
    if (atEnd && (isEmpty || node.ends)) scan.readings.push({ negative, last });
    if (!atEnd && (isEmpty || node.joins)) scan.starts.push([position, index, negative, last, !isEmpty]);
    const character = text.charAt(position);
    node = isDigit(character) ? undefined : node.next[character];
    position = skipBlanks(text, position + 1);
  }
};

/** Tries each spelling that starts at a place. */
const scanField = (scan: Scan, [start, index, negative, before, joined]: Start): void => {
  const { text, settings } = scan;
  let node: Spelling | undefined = settings.vocabulary;
  let numeral: Numeral | undefined;
  let mayHaveSign = !before;
  let spaced = false;
  // The rest of a word, such as the "tues" of "mintues", is no start to name.
  if (start > scan.furthest && (text[start - 1] === " " || text.charAt(start) < "a")) scan.furthest = start;

  for (let position = start; node && position < text.length; ) {
    const character = text.charAt(position);
    if (isDigit(character)) {
      numeral = scan.numerals[index];
      if (!numeral) return;
      node = node.next[NUMERAL];
      position += numeral.text.length;
      spaced = text[position] === " ";
      mayHaveSign = false;
    } else if (
      mayHaveSign &&
      (character === "-" || character === "+") &&
      (position === start || (isDigit(text.charAt(position + 1)) && !node.next[character]?.next[NUMERAL]))
    ) {
      // One sign may stand first, or between a first word and its number.
      negative = character === "-";
      mayHaveSign = false;
      position++;
    } else {
      node = node.next[character];
      position++;
    }
    position = skipBlanks(text, position);
    if (!node?.isField) continue;
    const terms = termsOf(node, numeral, before, settings, spaced, !joined && position === text.length);
    for (let term = 0; term < terms.length; term++)
      afterField(scan, position, numeral ? index + 1 : index, terms[term] as Term, negative);
  }
};

export const scanText = (text: string, numerals: readonly Numeral[], settings: ParserSettings): Scan => {
  const scan: Scan = { text, numerals, settings, starts: [[0, 0, false]], readings: [], furthest: 0 };
  for (let index = 0; index < scan.starts.length; index++) scanField(scan, scan.starts[index] as Start);
  return scan;
};
