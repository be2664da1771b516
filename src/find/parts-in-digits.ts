// Whole or nothing: the signs that a candidate leaves out digits that belong to it. They need to know nothing
// of a language but the unit words that CLDR has.

import { isFraction } from "../parse/grammar.js";
import type { Phrase } from "../parse/phrase.js";
import { isSpaced, isWord, type Token } from "../parse/token.js";
import { HOURS } from "../units/unit.js";
import { NO_UNITS, smallerThan } from "../units/unit-set.js";
import { type Doubt, endsClause, LEAST_MEASURE } from "./candidates.js";
import { hasLeadingUnit } from "./read-range.js";
import { isCapitalised, startsLine } from "./token-traits.js";
import { isUnitWord, lastUnitOf } from "./unit-words.js";

/** Markup such as `&#160;` or `<sup>` is no more tokens than this. */
const LONGEST_MARKUP = 6;

const hasCase = (text: string): boolean => text.toLowerCase() !== text.toUpperCase();

const hasNumeral = (tokens: readonly Token[], end: number, count: number): boolean =>
  tokens.slice(Math.max(end - count, 0), end).some(({ numeral }) => numeral);

/** Whether a token is a group of three digits or a fraction, which may belong to a number before it. */
const mayEndNumber = (token: Token | undefined): boolean =>
  isFraction(token?.numeral) || /^\d{3}(?!\d)/.test(token?.numeral?.digits || "");

/** "3x30 seconds" is three sets, of which each is a whole duration. */
const followsCountOfSets = (tokens: readonly Token[], first: number): boolean =>
  !!tokens[first - 1]?.word.times && !!tokens[first - 2]?.numeral?.isNumber;

/** The 4 of "A4", and the second field of "5min10min". */
const endsLongerWord: Doubt = ({ phrases, first }, { tokens }) => {
  const token = tokens[first] as Token;
  const previous = tokens[first - 1];
  if (!previous || isSpaced(token) || followsCountOfSets(tokens, first)) return false;
  if (previous.numeral || (isUnitWord(previous) && tokens[first - 2]?.numeral)) return true;
  // Arabic attaches words to a number, and Japanese needs no space after the watts of "600w4分".
  const isName =
    previous.kind === "letter" && hasCase(previous.text) && phrases[0]?.unitWord?.kind !== "unspaced";
  return !!token.numeral && isName && !/[.*]/.test(token.blanks);
};

/** The 000 of "10 000", and the fraction of "1&#160;1/2". */
const endsLongerNumber: Doubt = ({ first }, { tokens }) => {
  const token = tokens[first] as Token;
  if (tokens[first - 1]?.numeral) return mayEndNumber(token);
  return (
    isFraction(token.numeral) &&
    !isSpaced(token) &&
    tokens[first - 1]?.kind === "mark" &&
    hasNumeral(tokens, first, LONGEST_MARKUP)
  );
};

/** The mark of ").5" or of " ,5" may be decimal. The last of three dots is not. */
const mayFollowPoint: Doubt = ({ first }, { tokens }) => {
  const mark = tokens[first - 1];
  const before = tokens[first - 2];
  if (!mark || tokens[first]?.blanks) return false;
  return mark.text === "."
    ? before?.kind === "mark" && before.text !== "."
    : mark.word.key === "," && isSpaced(mark);
};

/** The last number of "10±2", "10 +/- 2", "1-2-3" and "10-to-15". */
const followsNumberAndMark: Doubt = ({ first }, { tokens }) => {
  const token = tokens[first] as Token;
  const mark = tokens[first - 1];
  const before = tokens[first - 2];
  if (mark?.kind !== "mark" || mark.word.joiners || /[(（]/.test(mark.text)) return false;
  if (followsCountOfSets(tokens, first)) return false;
  const isTolerance = mark.text === "±" || (mark.word.key === "-" && before?.text === "/");
  if (isTolerance) return hasNumeral(tokens, mark.text === "±" ? first - 1 : first - 3, 2);
  const isAttached = !isSpaced(mark) && (!isSpaced(token) || (mark.isRangeWord && startsLine(token)));
  return isAttached && (!!before?.numeral || (!!before?.word.to && hasNumeral(tokens, first - 2, 2)));
};

/** In "5, 15 or 25 seconds" the last two make no range. */
const endsListOfNumbers: Doubt = ({ phrases, cut, first }, { tokens }) =>
  cut === 1 &&
  !phrases[0]?.meaning &&
  !phrases[1]?.link?.word.dashes &&
  !!tokens[first - 1]?.word.joiners &&
  !!tokens[first - 2]?.numeral;

/** The number of "минут 15 секунд" belongs to the word after it. */
const takesNumberOfNext: Doubt = ({ phrases, end }, { tokens }) =>
  hasLeadingUnit(tokens, phrases[phrases.length - 1] as Phrase) &&
  isUnitWord(tokens[end]) &&
  !tokens[end]?.word.before;

/** The 5 of "1h5", and the 3时 of "2天3时". */
const touchesNumeral: Doubt = ({ end }, { tokens }) => {
  const index = tokens[end]?.word.key === ":" ? end + 1 : end;
  return !!tokens[index]?.numeral && !tokens[index]?.blanks;
};

/** A field follows that could not be read: its number is broken, or its unit has an ending that the language's record lacks. */
const leavesFieldOut: Doubt = ({ phrases, end }, { tokens }) => {
  const index = tokens[end]?.word.joiners || tokens[end]?.isRangeWord ? end + 1 : end;
  const next = tokens[index + 1];
  if (!tokens[index]?.numeral) return false;
  return (
    (mayEndNumber(next) && isUnitWord(tokens[index + 2])) ||
    !!smallerThan(next?.word.resembles || NO_UNITS, lastUnitOf(phrases))
  );
};

/** "1 hour 7.", "1 hour and 15", "10 minutes or 15." and "1 hour and 1/2 until set" */
const leavesBareNumberOut: Doubt = ({ phrases, end }, { tokens }) => {
  const link = tokens[end] as Token;
  const index = link.word.and || link.isRangeWord ? end + 1 : end;
  const { numeral, blanks } = tokens[index] as Token;
  const next = tokens[index + 1];
  if (!numeral || !next || next.word.measures || isUnitWord(next)) return false;
  const isLong = lastUnitOf(phrases) <= HOURS;
  // The last number of "20 minutos a 180." is an oven's degrees.
  if (link.isRangeWord)
    return endsClause(next) && !startsLine(link) && !(Number(numeral.value) >= LEAST_MEASURE);
  if (link.word.and) return isLong || isFraction(numeral);
  // The next item of a numbered list starts a line, or follows an abbreviation's dot.
  if (startsLine(link) || (blanks.indexOf(".") >= 0 && numeral.digits.length < 2)) return false;
  return !!numeral.clockParts || (isLong && endsClause(next)) || (isFraction(numeral) && !isWord(next));
};

/** A line's end may part two items of a list, and a number that ends a line takes no capitalised word as its unit. */
const isBrokenOverLines: Doubt = ({ first, end }, { tokens }) =>
  tokens.slice(first + 1, end).some((token, index) => {
    if (!startsLine(token)) return false;
    const previous = tokens[first + index] as Token;
    if (token.numeral) return !previous.word.joiners && !previous.isRangeWord;
    return !!token.word.dashes || isCapitalised(token);
  });

export const PARTS_IN_DIGITS: readonly Doubt[] = [
  endsLongerWord,
  endsLongerNumber,
  mayFollowPoint,
  followsNumberAndMark,
  endsListOfNumbers,
  takesNumberOfNext,
  touchesNumeral,
  leavesFieldOut,
  leavesBareNumberOut,
  isBrokenOverLines,
];
