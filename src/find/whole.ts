// Whole or nothing: the signs that a candidate is only a part of a number, a duration or a range. They look at
// the tokens around it, and need no more of a language than the unit words that CLDR has.

import { isFraction } from "../parse/grammar.js";
import type { Phrase } from "../parse/phrase.js";
import { isSpaced, type Token } from "../parse/token.js";
import { HOURS, nextSmaller, type Unit } from "../units/unit.js";
import {
  hasUnit,
  largerThan,
  largestOf,
  NO_UNITS,
  smallerThan,
  smallestOf,
  type UnitSet,
} from "../units/unit-set.js";
import { type Candidate, endsClause, type Search, startsLine } from "./candidates.js";
import { isClearWord } from "./clear-words.js";
import { hasLeadingUnit } from "./read-range.js";

const hasCase = (text: string): boolean => text.toLowerCase() !== text.toUpperCase();

const isWord = (token: Token | undefined): boolean => token?.kind === "letter" || token?.kind === "unspaced";

/** The units that a token names clearly, or whose words it starts like. */
const unitsOf = (token: Token | undefined): UnitSet => {
  if (!token) return NO_UNITS;
  const { after, before, alone, resembles } = token.word;
  const meaning = after || before || alone;
  return meaning && isClearWord(token) ? meaning.units : resembles || NO_UNITS;
};

const unitsOfPhrases = (phrases: readonly Phrase[]): UnitSet[] =>
  phrases.map(({ meaning }) => meaning?.units).filter(Boolean) as UnitSet[];

const isUnitWord = (token: Token | undefined): boolean => !!unitsOf(token) && !token?.word.resembles;

/** Whether a token is a group of three digits or a fraction, which may belong to a number before it. */
const mayEndNumber = ({ numeral }: Token): boolean =>
  isFraction(numeral) || /^\d{3}(?!\d)/.test(numeral?.digits || "");

/** The 4 of "A4", the 2 of "10±2", the 000 of "10 000" and the fraction of "1&#160;1/2". */
export const isTailOfNumber = ({ phrases, cut, first }: Candidate, { tokens }: Search): boolean => {
  const token = tokens[first] as Token;
  const previous = tokens[first - 1];
  const second = tokens[first - 2];
  const digits = token.numeral?.digits;
  if (!previous) return false;
  const touches = !isSpaced(token);
  if (!digits) return touches && !!previous.numeral;
  if (touches && second?.numeral && isUnitWord(previous)) return true;
  if (previous.numeral) return touches || mayEndNumber(token);
  if (previous.word.leadingParts) return true;
  const isUnspaced = phrases[0]?.unitWord?.kind === "unspaced";
  if (previous.kind === "letter")
    return (
      touches &&
      !isUnspaced &&
      hasCase(previous.text) &&
      token.blanks !== "." &&
      token.blanks.indexOf("*") < 0
    );
  if (previous.kind !== "mark") return false;
  // A point after a mark may be decimal, unless it is the last of three dots.
  if (previous.text === "." && !token.blanks && second?.kind === "mark" && second.text !== ".") return true;
  if (previous.word.key === "," && !token.blanks && isSpaced(previous)) return true;
  if (isFraction(token.numeral) && touches)
    return tokens.slice(Math.max(first - 6, 0), first).some(({ numeral }) => numeral);
  if (previous.word.key === "-" && second?.text === "/") return !!tokens[first - 4]?.numeral;
  if (!second?.numeral) return false;
  // In "5, 15 or 25 seconds" the last two make no range.
  if (previous.word.joiners) return cut === 1 && !phrases[0]?.meaning && !phrases[1]?.link?.word.dashes;
  if (previous.text === "±") return true;
  const isAttached = !isSpaced(previous) && (touches || (previous.isRangeWord && startsLine(token)));
  return isAttached && !/[(（]/.test(previous.text);
};

/** The 5 of "1h5", the 3时 of "2天3时" and the fraction of "1 hour and 1/2 until set". */
export const leavesNumberOut = ({ phrases, end }: Candidate, { tokens }: Search): boolean => {
  const link = tokens[end] as Token;
  const isLinked = !!(link.word.joiners || link.isRangeWord);
  const index = isLinked ? end + 1 : end;
  const token = tokens[index] as Token;
  const next = tokens[index + 1];
  const last = phrases[phrases.length - 1] as Phrase;
  const unit = smallestOf(unitsOfPhrases(phrases).pop() as UnitSet);
  // "минут 15 секунд"
  if (hasLeadingUnit(tokens, last) && link.word.after && !link.word.before && isClearWord(link)) return true;
  if (!token.numeral || !next) return false;
  if ((!isLinked && !token.blanks) || (mayEndNumber(next) && isUnitWord(tokens[index + 2]))) return true;
  // A unit that could not be read, as an ending that the language's record lacks.
  if (smallerThan(next.word.resembles || NO_UNITS, unit)) return true;
  if (next.word.measures || isUnitWord(next)) return false;
  if (link.isRangeWord) return endsClause(next) && !startsLine(link);
  if (link.word.and) return unit <= HOURS || isFraction(token.numeral);
  if (isLinked) return !token.blanks && link.word.key === ":";
  if (startsLine(token)) return false;
  if (token.numeral.clockParts) return true;
  const endsDuration = token.blanks.indexOf(".") < 0 && endsClause(next) && unit <= HOURS;
  return endsDuration || (isFraction(token.numeral) && !isWord(next));
};

/** A line's end may part two items of a list, and a number that ends a line takes no capitalised word as its unit. */
export const isBrokenOverLines = ({ first, end }: Candidate, { tokens }: Search): boolean =>
  tokens.slice(first + 1, end).some((token, index) => {
    if (!startsLine(token)) return false;
    const previous = tokens[first + index] as Token;
    if (token.numeral) return !previous.word.joiners && !previous.isRangeWord;
    return !!token.word.dashes || token.text.charAt(0) !== token.text.charAt(0).toLowerCase();
  });

/** A number in words has at most this many of them, and in Chinese characters as many and one more. */
const MOST_WORDS = 3;
const MOST_THAI_LETTERS = 16;

/** In a language whose joiners are not known, a word of this many letters may be one. */
const LONGEST_JOINER = 3;

const mayJoin = (token: Token | undefined, { settings }: Search): boolean =>
  !!token &&
  (!!token.word.and ||
    (!settings.knowsJoiners &&
      token.kind === "letter" &&
      token.text.length <= LONGEST_JOINER &&
      !isUnitWord(token)));

/** "un'ora e 30 minuti", "一小时30分钟" and "half an hour to 45 minutes" */
export const beganInWords = ({ phrases, first }: Candidate, search: Search): boolean => {
  const { tokens, lastEnd } = search;
  const link = tokens[first - 1];
  const isAnd = mayJoin(link, search);
  const isRange = !!link?.isRangeWord && !(startsLine(link) && search.isInList);
  let index = isAnd || isRange || (link?.word.joiners && link.word.key !== ":") ? first - 2 : first - 1;
  // Where the unit comes first, the number in words stands after it.
  if (hasLeadingUnit(tokens, phrases[0] as Phrase)) {
    const nearest = index;
    while (index > nearest - MOST_WORDS && isWord(tokens[index]) && !tokens[index]?.word.before) index--;
  }
  const token = tokens[index];
  if (!token || index < lastEnd) return false;
  if (token.word.parts || token.word.halves) return isRange || (isAnd && !!token.word.parts);
  const units = unitsOf(token);
  const unit = largestOf(unitsOfPhrases(phrases)[0] as UnitSet);
  const isNextLarger = !!units && nextSmaller(smallestOf(units)) === unit;
  if (isRange) return isNextLarger || hasUnit(units, unit) || hasUnit(units, nextSmaller(unit));
  if (isAnd) return !!largerThan(units, unit);
  // Turkish "günde 2 saat" is two hours a day, and German "am 2. Tag" is an ordinal.
  const isOrdinal = tokens[index - 1]?.text === "." && tokens[index - 2]?.numeral;
  return isNextLarger && !isOrdinal && !token.word.resembles && !token.word.isInflected;
};

/** The units of the first unit word from a token on, if no more than a number in words could stand before it. */
const unitsAhead = (tokens: readonly Token[], start: number): UnitSet => {
  let words = 0;
  for (let index = start; index < start + MOST_THAI_LETTERS && words <= MOST_WORDS; index++) {
    const token = tokens[index] as Token;
    if (isUnitWord(token)) return unitsOf(token);
    if (!isWord(token) && !(token.kind === "mark" && !token.blanks && /['’-]/.test(token.text))) break;

    // Before East Asia's characters come the scripts in which a token is one letter of a word.
    if (token.kind === "letter" || token.text >= "\u3000" || token.blanks) words++;
  }
  return NO_UNITS;
};

/** "1 hour and three quarters", "2 hours and ten minutes" and "45 minutes to an hour" */
export const goesOnInWords = ({ phrases, end, cut }: Candidate, search: Search): boolean => {
  const { tokens, settings } = search;
  const link = tokens[end] as Token;
  const last = phrases[phrases.length - 1] as Phrase;
  const unit: Unit = smallestOf(unitsOfPhrases(phrases).pop() as UnitSet);
  const isRange = link.isRangeWord && !cut && !(startsLine(link) && search.isInList);
  const start = link.word.joiners || isRange ? end + 1 : end;
  const next = tokens[start] as Token;
  if (next.word.parts || next.word.halves || link.word.parts) return true;
  // The half of "10 minutos y media hora" has a unit of its own.
  if (tokens[end - 1]?.word.halves && unitsOf(tokens[link.word.fillers ? end + 1 : end])) return true;
  if (!settings.knowsJoiners && mayJoin(link, search)) {
    // Any word may be "a half", and a short one may be the "and" before another field.
    const following = tokens[end + 1] as Token;
    if (link.word.and && isWord(following) && (unit <= HOURS || Number(last.value) < 10)) return true;
    if (following.numeral && smallerThan(unitsOf(tokens[end + 2]), unit)) return true;
  }
  // Where the unit comes first, a word with its own number starts another duration.
  if (next.word.before && tokens[start + 1]?.numeral) return false;
  const units = unitsAhead(tokens, start);
  if (!units) return false;
  if (isRange) return hasUnit(units, unit) || nextSmaller(smallestOf(units)) === unit;
  return link.word.and ? !!smallerThan(units, unit) : hasUnit(units, nextSmaller(unit));
};
