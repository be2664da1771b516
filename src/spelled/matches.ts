// Decides where words are a number. Many a number is also an everyday word, or the start of one, so in running
// text only the words around it make it a numeral.

import type { NumberReader, ReaderTools } from "../parse/spelled.js";
import type { Token } from "../parse/token.js";
import { type Match, type Word, wordsIn } from "../parse/words.js";
import { MINUTES, type Unit } from "../units/unit.js";
import { NO_UNITS, only } from "../units/unit-set.js";
import { type Amount, ARTICLE, createAmountReader, finderOf, finderOfList, last } from "./amounts.js";
import type { IdiomLists } from "./idiom-lists.js";
import type { NumberWords } from "./whole-numbers.js";

// What is no numeral where it stands, but may make the number after it only a part of one.
export const NUMBER_WORD: Word = { key: "" };
export const LARGER_WORD: Word = { key: "" };
export const POINT_WORD: Word = { key: "" };

/** From here up, a number after a unit may be its minutes or seconds: "an hour twenty". */
const LEAST_CLOCK_PART = 10;

/** Korean has spaces between its words, though none before their endings. */
const HANGUL = /[\uac00-\ud7a3]/;

const QUARTER_HOUR = 15;

/** A word that is a whole duration. */
const durationWord = (unit: Unit, count: number): Word => ({
  key: "",
  alone: {
    units: only(unit),
    ownUnits: only(unit),
    latinUnits: NO_UNITS,
    isFull: true,
    counts: [`${count}`],
  },
  isSpelled: true,
});

export const createMatcher = (
  numbers: NumberWords,
  idioms: IdiomLists,
  { isProse, characterAt, wordAt }: ReaderTools,
): Pick<NumberReader, "matchAt" | "startsNumber"> => {
  const amountsAt = createAmountReader(numbers, idioms, characterAt);
  const largerAt = finderOfList(numbers.larger, characterAt);
  const pointsAt = finderOfList(`${numbers.points}|${idioms.points || ""}`, characterAt);
  const linksAt = finderOfList(idioms.links, characterAt);
  const plusAt = finderOf(idioms.plus, characterAt);
  const quarterHoursAt = finderOfList(idioms.quarterHours, characterAt);
  const phraseFinders = (idioms.phrases || []).map((phrase) => finderOfList(phrase[2], characterAt));
  const notNumbers = isProse ? wordsIn(idioms.notNumbers) : [];

  /** Whether a position is not within a word. */
  const isBoundary = (text: string, end: number): boolean =>
    characterAt(text, end).kind !== "letter" || characterAt(text, end - 1).kind === "mark";

  /** The word that follows a position, after any spaces. */
  const wordAfter = (text: string, end: number): Match => {
    let position = end;
    for (
      let next = characterAt(text, end);
      next.kind === "ignored" || (next.kind === "blank" && next.plain !== ".");
    ) {
      position += next.length;
      next = characterAt(text, position);
    }
    return wordAt(text, position);
  };

  /** Where the unit ends that follows a position, if one does. Within a word it must be a full one, or "as" would be a second. */
  const unitEnd = (text: string, end: number): number | undefined => {
    let next = wordAfter(text, end);
    if (!next.word.after && (next.word.fillers || next.word.key === "-" || next.word.halves))
      next = wordAfter(text, next.end);
    const meaning = next.word.after;
    return meaning && (meaning.isFull || isBoundary(text, end)) ? next.end : undefined;
  };

  /** The longest idiom that is a whole duration: `kwartier`, `三刻钟`, `ساعة واحدة`. */
  const durationAt = (text: string, start: number, amounts: readonly Amount[]): Match | undefined => {
    let longest: Match | undefined;
    const offer = (unit: number, count: number, end: number): void => {
      if (isBoundary(text, end) && end > (longest?.end || 0))
        longest = { word: durationWord(unit as Unit, count), end };
    };
    amounts.concat({ value: 1, end: start, rank: ARTICLE }).forEach(({ value, end }) => {
      quarterHoursAt(text, end).forEach((found) => {
        // Swedish "trekvart minut" is no number of quarter hours.
        if (!wordAfter(text, found.end).word.after?.isFull) offer(MINUTES, value * QUARTER_HOUR, found.end);
      });
    });
    idioms.phrases?.forEach((phrase, index) => {
      phraseFinders[index]?.(text, start).forEach(({ end }) => {
        offer(phrase[0], phrase[1], end);
      });
    });
    return longest;
  };

  /** The "and a quarter" after a unit or after digits, unless it is a quarter of something else. */
  const plusAfter = (text: string, start: number, followsUnit: boolean): Match | undefined => {
    const plus = last(
      plusAt(text, start).filter(({ end }) => isBoundary(text, end) || (!followsUnit && unitEnd(text, end))),
    );
    if (
      !plus ||
      (followsUnit && [plus].concat(linksAt(text, plus.end)).some(({ end }) => unitEnd(text, end)))
    )
      return undefined;
    return { word: { key: "", halves: true, addend: `${plus.item}` }, end: plus.end };
  };

  /** A number may have spaces within it, but Portuguese "um a dois" is a range, and has no "uma". */
  const endsInRangeWord = (text: string, { end }: Amount, amounts: readonly Amount[]): boolean =>
    amounts.some((shorter) => {
      if (shorter.end >= end || !isBoundary(text, shorter.end)) return false;
      const next = wordAfter(text, shorter.end);
      return next.word.to && next.end === end;
    });

  const toNumeral = (text: string, start: number, { value, end }: Amount): Match => ({
    word: NUMBER_WORD,
    end,
    numeral: {
      text: text.slice(start, end),
      digits: `${value}`,
      value: `${value}`,
      isNumber: true,
      isSpelled: true,
    },
  });

  /** Whether a number with no unit after it may belong to a duration all the same. */
  const mayBelong = (text: string, { value, end }: Amount, before: Word | undefined): boolean => {
    const next = wordAfter(text, end).word;
    if (
      !isProse ||
      next.to ||
      next.dashes ||
      before?.to ||
      before?.between ||
      (before?.before && !before.after)
    )
      return true;
    // French "à" and Spanish "a" are units too.
    const mayBeTo = (word: Word | undefined): boolean => !!word?.mayBeTo;
    return (
      mayBeTo(next) ||
      mayBeTo(before) ||
      (value >= LEAST_CLOCK_PART && !!(before?.after || before?.alone || before?.and))
    );
  };

  const matchAt = (
    text: string,
    start: number,
    known: Match,
    tokens: readonly Token[],
    gapFollowsNumeral: boolean,
    isInner = false,
  ): Match | undefined => {
    const { word } = known;
    const before = last(tokens)?.word;
    const isNumeralAt = (index: number): boolean =>
      index < 0 ? index === -1 && gapFollowsNumeral : !!tokens[index]?.numeral;
    const followsNumeral = isNumeralAt(tokens.length - 1);
    /** An idiom wins over a shorter word, and over the parts that the finder would pass over without it. */
    const outreaches = (end: number): boolean =>
      end > known.end ||
      (end === known.end && !word.homographs && (!word.key || !!(word.parts || word.leadingParts)));
    const isWithinWord = HANGUL.test(text.charAt(start - 1)) && !isNumeralAt(tokens.length - 2);
    if (characterAt(text, start).plain === "-" || (isWithinWord && !followsNumeral)) return undefined;

    if (notNumbers.indexOf(text.slice(start, known.end).toLowerCase()) >= 0) return undefined;

    const amounts = amountsAt(text, start).filter((amount, _, all) => !endsInRangeWord(text, amount, all));
    const plus =
      (followsNumeral || before?.after || before?.alone) && plusAfter(text, start, !followsNumeral);
    if (plus && plus.end >= known.end && !word.homographs && !(word.after && plus.end === known.end))
      return plus;
    // Korean 일 is "one" and "days", and Hungarian hét "seven" and "weeks".
    if (followsNumeral && word.after) return undefined;

    const duration = durationAt(text, start, amounts);
    for (let index = 0, amount = amounts[0]; amount; amount = amounts[++index]) {
      const end = unitEnd(text, amount.end);
      // Within one word, Hungarian "harminchét" is 37 and not thirty weeks, and Polish "studnia" is a well.
      const mayBeOtherWord =
        !isBoundary(text, amount.end) &&
        (end === amounts[0]?.end || (isProse && amount.rank !== ARTICLE && amount.value % 1 === 0));
      if (end && outreaches(end) && end > (duration?.end || 0) && !mayBeOtherWord)
        return toNumeral(text, start, amount);
    }
    if (duration && outreaches(duration.end)) return duration;

    const isWhole = ({ end }: { end: number }): boolean => isBoundary(text, end) && outreaches(end);
    const larger = last(largerAt(text, start).filter(isWhole));
    const amount = amounts.filter((found) => found.rank !== ARTICLE && isWhole(found))[0];
    if (larger && larger.end >= (amount?.end || 0)) return { word: LARGER_WORD, end: larger.end };
    if (amount && mayBelong(text, amount, before)) return toNumeral(text, start, amount);
    if (amount)
      return word.key && amount.end === known.end ? undefined : { word: NUMBER_WORD, end: amount.end };
    const point = last(pointsAt(text, start).filter(isWhole));
    if (point) return { word: POINT_WORD, end: point.end };

    // Arabic and Hebrew attach words of one letter to a number. After an unknown one, the number is doubtful.
    const first = text.charAt(start);
    if (word.key || known.end < start + 2 || first.toLowerCase() !== first.toUpperCase() || isInner)
      return undefined;
    const inner = matchAt(text, start + 1, wordAt(text, start + 1), [], false, true);
    const letter = wordAt(first, 0).word;
    return (
      inner &&
      (letter.and || letter.to || letter.prepositions
        ? { word: letter, end: start + 1 }
        : { word: NUMBER_WORD, end: inner.end })
    );
  };

  return { matchAt, startsNumber: (text, start) => amountsAt(text, start).length > 0 };
};
