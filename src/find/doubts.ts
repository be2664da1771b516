// What looks like a duration and may well be none. A wrong timer is worse than no timer.

import { isFraction } from "../parse/grammar.js";
import type { Phrase } from "../parse/phrase.js";
import { isSpaced, type Token } from "../parse/token.js";
import { DAYS, HOURS, MINUTES } from "../units/unit.js";
import { hasUnit, NO_UNITS, only } from "../units/unit-set.js";
import type { Candidate, Doubt } from "./candidates.js";
import { labelOf } from "./labels.js";
import { PARTS_IN_DIGITS } from "./parts-in-digits.js";
import { PARTS_IN_HTML } from "./parts-in-html.js";
import { PARTS_IN_WORDS } from "./parts-in-words.js";
import { PARTS_OF_RANGES } from "./parts-of-ranges.js";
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

/** The ends of a range are seldom further apart than this factor. */
const WIDEST_RANGE = 6;

const areFarApart = ([first, second]: readonly Phrase[]): boolean =>
  Number(second?.value) > WIDEST_RANGE * (Number(first?.value) || Infinity);

/**
 * French writes "3/4 minutes" for three or four, and Italian "1/2 minuti" for one or two. "5/6 hour" is a fraction,
 * and "30/2559" is the number of a paper.
 */
const mayBeFractionOrRange: Doubt = ({ phrases, cut }, { tokens, settings }) => {
  const { numeral, meaning, unitWord, first, end } = phrases[0] as Phrase;
  if (cut === 1 && tokens[end]?.word.key === "/")
    return (
      areFarApart(phrases) || settings.singulars.indexOf(phrases[1]?.unitWord?.word as Token["word"]) >= 0
    );
  if (
    !meaning ||
    hasUnit(meaning.units, HOURS) ||
    !isFraction(numeral) ||
    (tokens[first] as Token).text.length === 1
  )
    return false;
  return numeral?.digits === "3/4" || settings.plurals.indexOf(unitWord?.word as Token["word"]) >= 0;
};

/** "Lap 3 - 45 seconds" may have a label that the language's record lacks, and "on speed 2 - 3 minutes" may have none. */
const mayBeLabelled: Doubt = ({ phrases, cut, first }, { tokens }) => {
  const link = phrases[1]?.link;
  if (cut !== 1 || phrases[0]?.meaning || !link?.word.dashes || !isSpaced(link)) return false;
  return areFarApart(phrases) || labelOf(tokens, first) !== undefined;
};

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

const startsWithHours = (candidate: Candidate): boolean =>
  hasUnit(withUnits(candidate)[0]?.meaning?.units || NO_UNITS, HOURS);

/** "um 9 h", "9 часов утра", and "0900 hours" */
const isTimeOfDay: Doubt = (candidate, { tokens }) => {
  const { phrases, first, end } = candidate;
  if (!startsWithHours(candidate)) return false;
  if (Number(phrases[0]?.value) > HOURS_IN_DAY) return /^0\d{3}$/.test(phrases[0]?.numeral?.digits || "");
  return !!(tokens[first - 1]?.word.beforeTimeOfDay || tokens[end]?.word.afterTimeOfDay);
};

/** Few places open before this hour. */
const EARLIEST_OPENING = 7;
const NOON = 12;

/** "de 9 a 14 horas" and "de 9h à 12h", but not "de 8 à 12 heures" or "de 12 à 24 heures" */
const mayBeOpeningHours: Doubt = (candidate, { tokens, settings }) => {
  const { phrases, cut, first } = candidate;
  const opening = tokens[first - 1]?.word;
  if (!settings.hoursTellTime || !cut || !(opening?.from || opening?.between)) return false;
  const { value, meaning } = phrases[0] as Phrase;
  const closes = Number(phrases[cut]?.value);
  const isWithinDay = Number(value) >= EARLIEST_OPENING && closes < HOURS_IN_DAY;
  return startsWithHours(candidate) && isWithinDay && (closes > NOON || (!!meaning && !meaning.isFull));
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
  mayBeOpeningHours,
  isDateOrOrdinal,
  hasDoubtfulWords,
];

export const isDoubtful: Doubt = (candidate, search) =>
  [DOUBTS, PARTS_IN_DIGITS, PARTS_IN_HTML, PARTS_IN_WORDS, PARTS_OF_RANGES].some((doubts) =>
    doubts.some((doubt) => doubt(candidate, search)),
  );
