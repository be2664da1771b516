// Whole or nothing: the signs that a candidate is one end of a range that the grammar cannot join. The other end
// may be a number in words, or what joins the two may be a word or an ending that no record has.

import { isSpaced, isWord, type Token } from "../parse/token.js";
import { nextSmaller } from "../units/unit.js";
import { hasUnit, largestOf } from "../units/unit-set.js";
import { type Doubt, LEAST_MEASURE } from "./candidates.js";
import { countOf } from "./token-traits.js";
import { unitsOf } from "./unit-words.js";

/** "five to 10 minutes", and "8 and 10 minutes", which is a list or a time of day */
const followsLinkedNumber: Doubt = ({ first }, { tokens, settings, lastEnd }) => {
  const link = tokens[first - 1];
  const number = tokens[first - 2];
  if (!link || !number || first - 2 < lastEnd) return false;
  // "Step two - 10 minutes", and "gas 4, and 10 minutes later"
  const isApart = link.word.dashes ? isSpaced(link) : link.kind === "mark";
  if (isApart || !(link.isRangeWord || link.word.and)) return false;
  return (
    settings.smallNumbers.indexOf(number.text.toLowerCase()) >= 0 ||
    (!!link.word.and && countOf(number) < LEAST_MEASURE)
  );
};

/** Whether the numerals at two indexes could be the ends of a range. The second has a unit, and the first may lack one. */
const mayBeEnds = (tokens: readonly Token[], from: number, to: number): boolean => {
  const fromUnits = unitsOf(tokens[from + 1]);
  const toUnits = unitsOf(tokens[to + 1]);
  if (!tokens[from]?.numeral || !tokens[to]?.numeral || !toUnits) return false;
  const unit = largestOf(toUnits);
  if (fromUnits && !hasUnit(fromUnits, unit)) return hasUnit(fromUnits, nextSmaller(unit));
  return countOf(tokens[from]) < countOf(tokens[to]);
};

const hasEnding = (token: Token | undefined): boolean => !!(token?.word.isInflected || token?.word.resembles);

/** Turkish "10 dakikadan 15 dakikaya" has its "from" and its "to" in the endings. */
const mayBeJoinedByEndings = (tokens: readonly Token[], from: number, to: number): boolean =>
  to === from + 2 &&
  !!unitsOf(tokens[from + 1]) &&
  (hasEnding(tokens[from + 1]) || hasEnding(tokens[to + 1]));

/** Where a language's words for "to" are not known, any word between two numbers may be one. */
const mayBeJoinedByWord = (tokens: readonly Token[], from: number, to: number): boolean =>
  to === from + (unitsOf(tokens[from + 1]) ? 3 : 2) && isWord(tokens[to - 1]);

/** From one end's numeral to the other's, there is a unit, a word, or both. */
const DISTANCES = [2, 3];

const mayBeOneEnd: Doubt = ({ first, end }, { tokens, settings }) => {
  const mayBeRange = (from: number, to: number): boolean =>
    mayBeEnds(tokens, from, to) &&
    (mayBeJoinedByEndings(tokens, from, to) ||
      (!settings.knowsRangeWords && mayBeJoinedByWord(tokens, from, to)));
  const lastNumeral = end - 2;
  return DISTANCES.some(
    (distance) => mayBeRange(first - distance, first) || mayBeRange(lastNumeral, lastNumeral + distance),
  );
};

export const PARTS_OF_RANGES: readonly Doubt[] = [followsLinkedNumber, mayBeOneEnd];
