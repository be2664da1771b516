// Finds every way to read a normalized text. No unit may come twice, so no path is more than ten fields
// long, and the count of paths has a bound that the length of the text does not move.

import { NO_UNITS, type UnitSet } from "../units/unit-set.js";
import type { Numeral } from "./numerals.js";
import type { ParserSettings } from "./settings.js";
import { fieldsOfPhrase, meaningsOf, type TextField, type UnitOrder } from "./text-fields.js";
import { NUMERAL, type Spelling } from "./vocabulary.js";

/** One way to read a whole text, by its last field. */
export interface Reading {
  readonly negative: boolean;
  readonly last: TextField;
}

/** A place where a field may start, and what was read on the way to it. */
export interface Start {
  readonly position: number;
  /** The index of the next numeral. */
  readonly numeralIndex: number;
  readonly negative: boolean;
  readonly before?: TextField;
  readonly followsSeparator?: boolean;
}

/** A scan of one text. */
export interface Scan {
  readonly text: string;
  readonly numerals: readonly Numeral[];
  readonly order: UnitOrder;
  readonly settings: ParserSettings;
  /** Each is tried in turn. Recursion in their place would overflow MuJS's stack. */
  readonly starts: Start[];
  readonly readings: Reading[];
  /** For the error: the start of the furthest field that was tried, and what was found there. */
  furthest: Start;
  /** The meanings of the whole word at that place, if it is a known one. */
  furthestMeanings: UnitSet;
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

/** Whether a place is not in the middle of a word. In ASCII, digits and marks come before the small letters. */
const isBetweenWords = (text: string, position: number): boolean =>
  text.charAt(position - 1) < "a" || text.charAt(position) < "a";

/** A sign stands first, or between a first word and its number, unless that word ends in a hyphen of its own. */
const isSign = (text: string, position: number, wordSoFar: Spelling): boolean => {
  const character = text.charAt(position);
  if (character !== "-" && character !== "+") return false;
  return position === 0 || (isDigit(text.charAt(position + 1)) && !wordSoFar.next[character]?.next[NUMERAL]);
};

/** Goes on after a field: to the end of the text, or over any separator to the next field. */
const afterField = (
  scan: Scan,
  start: number,
  numeralIndex: number,
  last: TextField,
  negative: boolean,
): void => {
  const { text } = scan;
  let node: Spelling | undefined = scan.settings.vocabulary;
  let position = start;
  while (node) {
    const atEnd = position === text.length;
    const followsSeparator = position > start;
    if (atEnd && (!followsSeparator || node.ends)) scan.readings.push({ negative, last });
    if (!atEnd && (!followsSeparator || node.joins))
      scan.starts.push({ position, numeralIndex, negative, before: last, followsSeparator });
    const character = text.charAt(position);
    node = isDigit(character) ? undefined : node.next[character];
    position = skipBlanks(text, position + 1);
  }
};

/** Tries each spelling that starts at a place. */
const scanField = (scan: Scan, start: Start): void => {
  const { text, settings } = scan;
  const { before } = start;
  const context = { before, order: scan.order, settings };
  let { position, negative, numeralIndex } = start;
  let node: Spelling | undefined = settings.vocabulary;
  let numeral: Numeral | undefined;
  let mayHaveSign = !before;
  let isSpaced = false;
  // The rest of a word, such as the "tues" of "mintues", is no start to name.
  if (position > scan.furthest.position && isBetweenWords(text, position)) {
    scan.furthest = start;
    scan.furthestMeanings = NO_UNITS;
  }

  while (node && position < text.length) {
    const character = text.charAt(position);
    if (isDigit(character)) {
      numeral = scan.numerals[numeralIndex++];
      if (!numeral) return;
      node = node.next[NUMERAL];
      position += numeral.text.length;
      isSpaced = text[position] === " ";
      mayHaveSign = false;
    } else if (mayHaveSign && isSign(text, position, node)) {
      negative = character === "-";
      mayHaveSign = false;
      position++;
    } else {
      node = node.next[character];
      position++;
    }
    position = skipBlanks(text, position);
    if (!node?.isField) continue;
    const meanings = meaningsOf(node);
    if (start === scan.furthest && isBetweenWords(text, position)) scan.furthestMeanings = meanings;
    const mayLackWord = !start.followsSeparator && position === text.length;
    // A number that still waits for its word is no field yet.
    if (!meanings && !mayLackWord && !numeral?.clockParts) continue;
    const fields = fieldsOfPhrase({ spelling: node, numeral, isSpaced, mayLackWord }, context);
    for (let index = 0; index < fields.length; index++)
      afterField(scan, position, numeralIndex, fields[index] as TextField, negative);
  }
};

export const scanText = (
  text: string,
  numerals: readonly Numeral[],
  order: UnitOrder,
  settings: ParserSettings,
): Scan => {
  const furthest = { position: 0, numeralIndex: 0, negative: false };
  const starts = [furthest];
  const scan: Scan = {
    text,
    numerals,
    order,
    settings,
    starts,
    readings: [],
    furthest,
    furthestMeanings: NO_UNITS,
  };
  for (let index = 0; index < starts.length; index++) scanField(scan, starts[index] as Start);
  return scan;
};
