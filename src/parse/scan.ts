// Finds every way to read a normalized text. No unit may come twice, so no path is more than ten fields
// long, and the count of paths has a bound that the length of the text does not move.

import type { SyntaxFault } from "./errors.js";
import type { Numeral } from "./numerals.js";
import type { ParserSettings } from "./settings.js";
import { faultOfPhrase, fieldsOfPhrase, meaningsOf, type TextField, type UnitOrder } from "./text-fields.js";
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

/** Why a field could not be read. Its places are those of the normalized text. */
export interface Fault {
  readonly kind: SyntaxFault;
  /** Where the field starts. */
  readonly field: number;
  /** The stretch that is at fault. An unknown word has no known end. */
  readonly start: number;
  readonly end?: number | undefined;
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
  /** For the error: what was wrong with the furthest field that was tried. */
  fault: Fault;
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

  // Until the walk knows better, the field is an unknown word.
  const field = position;
  let kind: SyntaxFault = "word";
  let faultStart = field;
  let faultEnd: number | undefined;
  let wordStart = field;

  while (node && position < text.length) {
    const character = text.charAt(position);
    if (isDigit(character)) {
      numeral = scan.numerals[numeralIndex++];
      // A duration has no more numerals than units.
      if (!numeral) break;
      const isFirst = position === wordStart;
      const numeralEnd = position + numeral.text.length;
      node = node.next[NUMERAL];
      isSpaced = text[numeralEnd] === " ";
      mayHaveSign = false;
      wordStart = skipBlanks(text, numeralEnd);
      if (node && !numeral.value && !numeral.clockParts) {
        kind = "number";
        faultStart = position;
        faultEnd = numeralEnd;
      } else if (isFirst && kind === "word") {
        faultStart = wordStart;
      }
      position = numeralEnd;
    } else if (mayHaveSign && isSign(text, position, node)) {
      negative = character === "-";
      mayHaveSign = false;
      // A sign that stands first is no part of an unknown word.
      if (position === wordStart) {
        wordStart = skipBlanks(text, position + 1);
        faultStart = wordStart;
      }
      position++;
    } else {
      node = node.next[character];
      position++;
    }
    const end = position;
    position = skipBlanks(text, position);
    if (!node?.isField) continue;

    const meanings = meaningsOf(node);
    const isWhole = isBetweenWords(text, position);
    const mayLackWord = !start.followsSeparator && position === text.length;
    // The start of a word counts only where the word does not go on, also after a space as in Arabic's "milli second".
    const isCutOff = node.isShortened && (!isWhole || node.next[text.charAt(position)]);
    // A number that still waits for its word is no field yet.
    const isPhrase = meanings ? !isCutOff : mayLackWord || numeral?.clockParts;
    const fields = isPhrase
      ? fieldsOfPhrase({ spelling: node, numeral, isSpaced, mayLackWord }, context)
      : [];
    for (let index = 0; index < fields.length; index++)
      afterField(scan, position, numeralIndex, fields[index] as TextField, negative);

    const isComplete = meanings ? isWhole && !isCutOff : text.charAt(position) < "a";
    if (!fields.length && isComplete && kind !== "number") {
      kind = faultOfPhrase(meanings, numeral, before);
      faultStart = field;
      faultEnd = end;
    }
  }
  // The rest of a word, such as the "tues" of "mintues", is no field to name. Nor is the "days" of "1:30 days".
  const isFurthest = field >= (scan.fault.end ?? scan.fault.field);
  if (isFurthest && isBetweenWords(text, field))
    scan.fault = { kind, field, start: faultStart, end: faultEnd };
};

export const scanText = (
  text: string,
  numerals: readonly Numeral[],
  order: UnitOrder,
  settings: ParserSettings,
): Scan => {
  const starts = [{ position: 0, numeralIndex: 0, negative: false }];
  const fault: Fault = { kind: "empty", field: 0, start: 0, end: 0 };
  const scan: Scan = { text, numerals, order, settings, starts, readings: [], fault };
  for (let index = 0; text && index < starts.length; index++) scanField(scan, starts[index] as Start);
  return scan;
};
