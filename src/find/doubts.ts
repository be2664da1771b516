// What looks like a duration and may well be none. A wrong timer is worse than no timer.

import { isFraction } from "../parse/grammar.js";
import type { Phrase } from "../parse/phrase.js";
import { isSpaced, type Token } from "../parse/token.js";
import { DAYS, HOURS, MINUTES } from "../units/unit.js";
import { hasUnit, only } from "../units/unit-set.js";
import type { Candidate, Doubt } from "./candidates.js";
import { PARTS_IN_DIGITS } from "./parts-in-digits.js";
import { PARTS_IN_WORDS } from "./parts-in-words.js";
import { hasClearWord, isOneLetter } from "./unit-words.js";

const withUnits = ({ phrases }: Candidate): Phrase[] => phrases.filter(({ meaning }) => meaning);

/** "5 m" and Hindi "500 से". In "1h 5m", the fields vouch for each other. */
const lacksClearWord: Doubt = (candidate, { settings }) => {
  const { phrases, cut } = candidate;
  const isTaken = (phrase: Phrase, index: number): boolean => {
    const { unitWord } = phrase;
    if (!unitWord) return false;
    const followsField = index > 0 && index !== cut && !!phrases[index - 1]?.meaning;
    return (
      followsField ||
      hasClearWord(phrase) ||
      (settings.oneLetterUnits && isOneLetter(unitWord) && !unitWord.word.homographs)
    );
  };
  return !phrases.some(isTaken);
};

/**
 * Arabic's "hour" is also "an hour", and follows the words for eleven and more. It counts only with a half or with
 * another field after "and", and only after a word that is known to be no number.
 */
const isLoneSingular: Doubt = ({ phrases, cut, first }, { tokens, settings }) => {
  const { numeral, meaning } = phrases[0] as Phrase;
  const previous = tokens[first - 1];
  // Numbers in words have a rule of their own for this.
  if (meaning?.counts?.[0] !== "1" || settings.parser.numbers) return false;
  return (
    (previous?.kind === "letter" && !previous.word.prepositions) ||
    (!numeral && (cut === 1 || !phrases[1]?.link?.word.and))
  );
};

/** French writes "3/4 minutes" for three or four, and Italian "1/2 minuti" for one or two. "5/6 hour" is a fraction. */
const mayBeFractionOrRange: Doubt = ({ phrases, cut }, { tokens, settings }) => {
  const { numeral, meaning, unitWord, first, end } = phrases[0] as Phrase;
  if (cut === 1 && tokens[end]?.word.key === "/")
    return settings.singulars.indexOf(phrases[1]?.unitWord?.word as Token["word"]) >= 0;
  if (
    !meaning ||
    hasUnit(meaning.units, HOURS) ||
    !isFraction(numeral) ||
    (tokens[first] as Token).text.length === 1
  )
    return false;
  return numeral?.digits === "3/4" || settings.plurals.indexOf(unitWord?.word as Token["word"]) >= 0;
};

/** The ends of a range are seldom further apart than this factor. */
const WIDEST_RANGE = 6;

/** In "Exercise 3 - 45 seconds", the first number may have a label that the language's record lacks. */
const mayBeLabelled: Doubt = ({ phrases: [first, second], cut }) =>
  cut === 1 &&
  !first?.meaning &&
  !!second?.link?.word.dashes &&
  isSpaced(second.link) &&
  Number(second.value) > WIDEST_RANGE * (Number(first?.value) || Infinity);

/** In East Asia, 3-40분 is most often from thirty to forty minutes. */
const mayShareTens: Doubt = ({ phrases, cut }, { settings }) =>
  settings.hasNeighbours &&
  cut === 1 &&
  !phrases[0]?.meaning &&
  Number(phrases[0]?.value) < 9 &&
  Number(phrases[1]?.value) === (Number(phrases[0]?.value) + 1) * 10;

/** There too, 1日30分 is thirty minutes a day. */
const mayBePerDay: Doubt = ({ phrases: [first, second] }, { settings }) =>
  settings.hasNeighbours &&
  first?.value === "1" &&
  first.meaning?.units === only(DAYS) &&
  !second?.link &&
  second?.meaning?.units === only(MINUTES);

/** Many write "1.30 h" for an hour and a half. */
const mayBeClock: Doubt = ({ phrases }) =>
  phrases.some(
    ({ meaning, numeral }) =>
      meaning && hasUnit(meaning.units, HOURS) && /[.,](15|[1-4]0|45)$/.test(numeral?.digits || ""),
  );

const HOURS_IN_DAY = 24;

/** "um 9 h", and "9 часов утра" */
const isTimeOfDay: Doubt = (candidate, { tokens }) => {
  const { phrases, first, end } = candidate;
  const units = withUnits(candidate)[0]?.meaning?.units;
  if (!units || !hasUnit(units, HOURS) || Number(phrases[0]?.value) > HOURS_IN_DAY) return false;
  return !!(tokens[first - 1]?.word.beforeTimeOfDay || tokens[end]?.word.afterTimeOfDay);
};

/** 3月5日, 8点30分, 第3天 and 10分の1秒 */
const isDateOrOrdinal: Doubt = ({ first }, { tokens }) => {
  const before = tokens[first - 1]?.word;
  return !!(before?.ordinals || (before?.dateWords && tokens[first - 2]?.numeral));
};

const hasDoubtfulWords: Doubt = ({ phrases, cut }, { tokens, settings }) =>
  !!settings.parser.numbers?.isDoubtful(tokens, phrases, cut);

const DOUBTS: readonly Doubt[] = [
  lacksClearWord,
  isLoneSingular,
  mayBeFractionOrRange,
  mayBeLabelled,
  mayShareTens,
  mayBePerDay,
  mayBeClock,
  isTimeOfDay,
  isDateOrOrdinal,

  hasDoubtfulWords,
];

export const isDoubtful: Doubt = (candidate, search) =>
  [DOUBTS, PARTS_IN_DIGITS, PARTS_IN_WORDS].some((doubts) =>
    doubts.some((doubt) => doubt(candidate, search)),
  );
