// Whole or nothing: the signs that a candidate is part of a duration or a range whose rest is in words. A unit's
// word next to it is one in any language, and a language's record adds its halves and quarters.

import type { Phrase } from "../parse/phrase.js";
import { isWord, type Token } from "../parse/token.js";
import { HOURS, nextSmaller } from "../units/unit.js";
import { hasUnit, largerThan, NO_UNITS, smallerThan, smallestOf, type UnitSet } from "../units/unit-set.js";
import type { Doubt, Search } from "./candidates.js";
import { hasLeadingUnit } from "./read-range.js";
import { startsLine } from "./token-traits.js";
import { firstUnitOf, isUnitWord, lastUnitOf, unitsOf } from "./unit-words.js";

/** A number has at most this many words or Chinese characters, and in Thai this many letters. */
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
const beganInWords: Doubt = ({ phrases, first }, search) => {
  const { tokens, lastEnd } = search;
  const link = tokens[first - 1];
  if (link?.word.leadingParts) return true;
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
  if (token.word.parts || token.word.halves) return isRange || (!!token.word.parts && link?.word.key !== ",");
  const units = unitsOf(token);
  const unit = firstUnitOf(phrases);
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
    // A word that leads its own number starts another duration.
    if (token.word.before && tokens[index + 1]?.numeral) break;
    if (isUnitWord(token)) return unitsOf(token);
    if (!isWord(token) && !(token.kind === "mark" && !token.blanks && /['’-]/.test(token.text))) break;
    // Before East Asia's characters come the scripts in which a token is one letter of a word.
    if (token.kind === "letter" || token.text >= "\u3000" || token.blanks) words++;
  }
  return NO_UNITS;
};

/** The index of the token after a candidate, and after any word that joins or makes a range. */
const indexAfterLink = (tokens: readonly Token[], end: number): number =>
  tokens[end]?.word.joiners || tokens[end]?.isRangeWord ? end + 1 : end;

/** "1 hour and three quarters". The half of "10 minutos y media hora" has a unit of its own. */
const goesOnWithPart: Doubt = ({ end }, { tokens }) => {
  const link = (tokens[end] as Token).word;
  const next = (tokens[indexAfterLink(tokens, end)] as Token).word;
  return !!(
    link.parts ||
    next.parts ||
    next.halves ||
    (tokens[end - 1]?.word.halves && unitsOf(tokens[link.fillers ? end + 1 : end]))
  );
};

/** Few say "and a half" after this many minutes or seconds. */
const LEAST_WITHOUT_HALF = 10;

/** Without a record, any word after "and" may be "a half", and a short word may be the "and" before another field. */
const mayGoOnInUnknownWords: Doubt = ({ phrases, end }, search) => {
  const { tokens, settings } = search;
  if (settings.knowsJoiners || !mayJoin(tokens[end], search)) return false;
  const unit = lastUnitOf(phrases);
  const next = tokens[end + 1];
  if (next?.numeral) return !!smallerThan(unitsOf(tokens[end + 2]), unit);
  const mayHaveHalf = unit <= HOURS || Number(phrases[phrases.length - 1]?.value) < LEAST_WITHOUT_HALF;
  return mayHaveHalf && !!tokens[end]?.word.and && isWord(next);
};

/** "2 hours and ten minutes", and "45 minutes to an hour" */
const goesOnWithField: Doubt = ({ phrases, end, cut }, { tokens, isInList }) => {
  const link = tokens[end] as Token;
  const units = unitsAhead(tokens, indexAfterLink(tokens, end));
  const unit = lastUnitOf(phrases);
  if (!units) return false;
  if (link.word.and) return !!smallerThan(units, unit);
  if (link.word.joiners || !link.isRangeWord) return hasUnit(units, nextSmaller(unit));
  return (
    !cut &&
    !(isInList && startsLine(link)) &&
    (hasUnit(units, unit) || nextSmaller(smallestOf(units)) === unit)
  );
};

export const PARTS_IN_WORDS: readonly Doubt[] = [
  beganInWords,
  goesOnWithPart,
  mayGoOnInUnknownWords,
  goesOnWithField,
];
