// Finds every way to read a normalized text. No unit may come twice, so no path is more than ten fields
// long, and the count of paths has a bound that the length of the text does not move.

import type { Numeral } from "./numerals.js";
import type { Fault, Scan, Start } from "./scan-state.js";
import type { ParserSettings } from "./settings.js";
import { faultOfPhrase, fieldsOfPhrase, meaningsOf, type TextField, type UnitOrder } from "./text-fields.js";
import type { Spelling } from "./vocabulary.js";
import { advance, isDigit, skipBlanks, startWalk, type Walk } from "./walk.js";

/** Whether a place is not in the middle of a word. In ASCII, digits and marks come before the small letters. */
const isBetweenWords = (text: string, position: number): boolean =>
  text.charAt(position - 1) < "a" || text.charAt(position) < "a";

/** Goes on after a field: to the end of the text, or over any separator to the next field. */
const afterField = (scan: Scan, { position: start, numeralIndex, negative }: Walk, last: TextField): void => {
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

/**
 * Takes what has been walked as each field that it can be, or else notes why it is none.
 * @param end Where the walk was before it skipped any blanks.
 */
const tryAsField = (scan: Scan, { before, followsSeparator }: Start, walk: Walk, end: number): void => {
  const { text, unitOrder, settings } = scan;
  const { position, numeral, isSpaced } = walk;
  const spelling = walk.spelling as Spelling;
  const meanings = meaningsOf(spelling);
  const isWhole = isBetweenWords(text, position);
  const mayLackWord = !followsSeparator && position === text.length;
  // The start of a word counts only where the word does not go on, also after a space as in Arabic's "milli second".
  const isCutOff = spelling.isShortened && (!isWhole || spelling.next[text.charAt(position)]);
  // A number that still waits for its word is no field yet.
  const isPhrase = meanings ? !isCutOff : mayLackWord || numeral?.clockParts;
  const fields = isPhrase
    ? fieldsOfPhrase({ spelling, numeral, isSpaced, mayLackWord }, { before, unitOrder, settings })
    : [];
  for (let index = 0; index < fields.length; index++) afterField(scan, walk, fields[index] as TextField);

  const isComplete = meanings ? isWhole && !isCutOff : text.charAt(position) < "a";
  if (!fields.length && isComplete && walk.kind !== "number") {
    walk.kind = faultOfPhrase(meanings, numeral, before);
    walk.start = walk.field;
    walk.end = end;
  }
};

/** Tries each spelling that starts at a place. */
const scanField = (scan: Scan, start: Start): void => {
  const { text } = scan;
  const walk = startWalk(start, scan.settings.vocabulary);
  while (walk.spelling && walk.position < text.length) {
    advance(walk, scan);
    const end = walk.position;
    walk.position = skipBlanks(text, end);
    if (walk.spelling?.isField) tryAsField(scan, start, walk, end);
  }
  // The rest of a word, such as the "tues" of "mintues", is no field to name. Nor is the "days" of "1:30 days".
  const isFurthest = walk.field >= (scan.fault.end ?? scan.fault.field);
  if (isFurthest && isBetweenWords(text, walk.field)) scan.fault = walk;
};

/** @param text It starts with spaces where a range's other end has been blanked out. */
export const scanText = (
  text: string,
  numerals: readonly Numeral[],
  unitOrder: UnitOrder,
  settings: ParserSettings,
): Scan => {
  const starts = [{ position: text.search(/[^ ]/), numeralIndex: 0, negative: false }];
  const fault: Fault = { kind: "empty", field: 0, start: 0, end: 0 };
  const scan: Scan = { text, numerals, unitOrder, settings, starts, readings: [], fault };
  for (let index = 0; text && index < starts.length; index++) scanField(scan, starts[index] as Start);
  return scan;
};
