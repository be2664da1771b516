// The finder's doubts about numbers in words.

import type { Phrase } from "../parse/phrase.js";
import type { NumberReader } from "../parse/spelled.js";
import type { Token } from "../parse/token.js";
import { HOURS, MINUTES } from "../units/unit.js";
import { hasUnit } from "../units/unit-set.js";
import { last } from "./amounts.js";
import type { IdiomLists } from "./idiom-lists.js";
import { LARGER_WORD, NUMBER_WORD, POINT_WORD } from "./matches.js";

/** A candidate, with the tokens next to it. */
interface Place {
  readonly tokens: readonly Token[];
  readonly phrases: readonly Phrase[];
  readonly cut: number;
  readonly first: Phrase;
  readonly before: Token | undefined;
  readonly end: number;
  readonly idioms: IdiomLists;
  readonly startsNumber: NumberReader["startsNumber"];
}

type Doubt = (place: Place) => boolean;

const isNumberLike = (token: Token | undefined): boolean =>
  !!token &&
  (!!token.numeral || token.word === NUMBER_WORD || token.word === LARGER_WORD || !!token.word.vague);

const ARABIC_COMMA = "\u060c";

const isComma = (token: Token | undefined): boolean =>
  token?.word.key === "," || token?.text === ARABIC_COMMA;

const isInWords = ({ numeral }: Phrase): boolean => !numeral || !!numeral.isSpelled;

/** A unit's word alone, which is one of it. */
const isSingular = ({ unitWord, meaning }: Phrase): boolean =>
  meaning?.counts?.[0] === "1" && !unitWord?.word.isSpelled;

const countsHoursOrMinutes = ({ meaning }: Phrase): boolean =>
  !!meaning && (hasUnit(meaning.units, HOURS) || hasUnit(meaning.units, MINUTES));

/** "A thousand and five minutes", "several hundred hours", "two, three hours", "2 point five hours", 三四天, and Persian's "eight and ten minutes" */
const isTailOfNumber: Doubt = ({ tokens, first, before }) => {
  const second = tokens[first.first - 2];
  if (before?.word === POINT_WORD || before?.word.dateWords) return isInWords(first) || isNumberLike(second);
  if (!isInWords(first)) return before?.word === LARGER_WORD && before.kind === "unspaced";
  const isJoined = before?.word.and || (before?.word.key === "-" && !before.blanks);
  if (isComma(before) && second?.word === NUMBER_WORD) return true;
  return isNumberLike(before) || !!before?.word.parts || (!!isJoined && isNumberLike(second));
};

/**
 * Where only CLDR's words are known, a word just before may be more of the number or the start of its range:
 * Filipino "dalawampu't apat" is 24, and Nepali's "from five" is one word.
 */
const mayFollowUnknownNumber: Doubt = ({ tokens, first, idioms, startsNumber }) => {
  if (!isInWords(first) || Object.keys(idioms).length) return false;
  const hasApostrophe = /['’]/.test(tokens[first.first - 2]?.text || "");
  return tokens
    .slice(Math.max(first.first - (hasApostrophe ? 3 : 2), 0), first.first)
    .some(({ text, word }) => !word.key && startsNumber(text, 0));
};

/** "A second bowl", "one day", "twice an hour", "60 miles an hour", and 하루 8시간, which is eight hours a day */
const isEverydayOne: Doubt = ({ tokens, phrases, cut, first, before }) => {
  if (!isInWords(first) || (first.value || first.meaning?.counts?.[0]) !== "1" || !first.meaning)
    return false;
  const isRate =
    before?.word.rates ||
    (before?.kind === "letter" && isNumberLike(tokens[first.first - 2]) && !before.word.key);
  const link = phrases[1]?.link;
  const standsAlone = !link || cut === 1 || link.word.key === ",";
  return !!isRate || (standsAlone && !countsHoursOrMinutes(first));
};

/** A unit's word alone needs a cue before it, a half after it, or an "and" that ties it to another field. */
const isLoneSingular: Doubt = ({ phrases, cut, first, before }) => {
  if (
    phrases.some(
      (phrase, index) => index > 0 && index !== cut && isSingular(phrase) && !phrase.link?.word.and,
    )
  )
    return true;
  if (!isSingular(first) || before?.word.prepositions) return false;
  return !!before?.word.rates || !(first.value || (cut !== 1 && phrases[1]?.link?.word.and));
};

/** "The twenty second of May", Polish "pięciu min" and Korean 십일월 */
const hasDoubtfulUnit: Doubt = ({ tokens, phrases, end, idioms }) =>
  phrases.some(({ numeral, meaning, unitWord }, index) => {
    if (!numeral?.isSpelled || !meaning || !unitWord) return false;
    const isFull =
      meaning.isFull ||
      unitWord.kind === "unspaced" ||
      (idioms.takesAbbreviations && unitWord.word.key.length > 1);
    const isLast = index === phrases.length - 1;
    return (
      !isFull ||
      (unitWord.word.doubtfulUnits && !phrases[index - 1]?.meaning) ||
      (isLast && tokens[end]?.word.dateWords && !tokens[end]?.blanks)
    );
  });

/** "A minute or two", "three minutes to eight", "day one - 10 minutes" and German "zwischen fünf und zwanzig Minuten" */
const mayBeOtherRange: Doubt = ({ tokens, phrases, cut, first, before, end }) => {
  const link = phrases[cut]?.link;
  if (cut) return isInWords(first) && !first.meaning && !!link?.word.dashes && !!link.blanks;
  return (
    (isInWords(first) && !!before?.word.between) ||
    (!!tokens[end]?.isRangeWord && !!tokens[end + 1]?.numeral?.isSpelled && phrases.some(isInWords))
  );
};

/** "Ten minutes past eight". The finder's own rule has only the words that mark a time of day in digits too. */
const isTimeOfDay: Doubt = ({ tokens, first, before, end }) => {
  const after = (tokens[end] as Token).word;
  if (!isInWords(first) || !countsHoursOrMinutes(first)) return false;
  if (after.pastOrTo && isNumberLike(tokens[end + 1])) return true;
  return !!first.numeral && !!(before?.word.beforeWordedTime || after.afterWordedTime);
};

/** The 十分 of 一小时十分 may be "very" or ten minutes. */
const mayGoOnInHomograph: Doubt = ({ tokens, phrases, end, startsNumber }) => {
  const next = tokens[end] as Token;
  const units = last(phrases)?.meaning?.units;
  return (
    !!units && hasUnit(units, HOURS) && !!next.word.homographs && !next.blanks && startsNumber(next.text, 0)
  );
};

const DOUBTS: readonly Doubt[] = [
  isTailOfNumber,
  mayFollowUnknownNumber,
  isEverydayOne,
  isLoneSingular,
  hasDoubtfulUnit,
  mayBeOtherRange,
  isTimeOfDay,
  mayGoOnInHomograph,
];

export const createDoubts =
  (idioms: IdiomLists, startsNumber: NumberReader["startsNumber"]): NumberReader["isDoubtful"] =>
  (tokens, phrases, cut) => {
    const first = phrases[0] as Phrase;
    const place = {
      tokens,
      phrases,
      cut,
      first,
      before: tokens[first.first - 1],
      end: (last(phrases) as Phrase).end,
      idioms,
      startsNumber,
    };
    return DOUBTS.some((doubt) => doubt(place));
  };
