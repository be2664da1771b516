// The grammar of the parser, of ranges and of the finder:
//
//   chain  = phrase { [ joiner | range word ] phrase }
//   phrase = [ sign ] ( number [ filler ] [ unit [ half ] ] | unit [ sign ] number | dual [ half ] )
//   number = numeral [ [ "-" | and ] fraction | half ]
//
// It says only where phrases start and end. Which unit each one counts is for readings.ts.

import type { Decimal } from "../decimal/decimal.js";
import { FIELDS, HOURS, SECONDS } from "../units/unit.js";
import { hasUnit, NO_UNITS, smallerThan } from "../units/unit-set.js";
import type { Numeral } from "./numerals.js";
import type { Phrase } from "./phrase.js";
import type { ParserSettings } from "./settings.js";
import { isSpaced, type Token } from "./token.js";
import type { Meaning } from "./words.js";

/** Phrases that follow one another. */
export interface Chain {
  readonly phrases: readonly Phrase[];
  /** The index of the token at which no further one starts. */
  readonly stop: number;
}

export const isFraction = (numeral: Numeral | undefined): boolean =>
  !!numeral && numeral.digits.charAt(1) === "/";

const isSign = ({ word }: Token): boolean => word.key === "-" || word.key === "+";

/** French "10 à 15 minutes" is not ten years and fifteen minutes, though "10a 15min" is. */
const joinsRange = (tokens: readonly Token[], index: number, { alphabet }: ParserSettings): boolean => {
  const token = tokens[index] as Token;
  const next = tokens[index + 1] as Token;
  // Hindi's word is also what is printed for seconds, which only a smaller unit follows.
  const nextUnits = next.numeral && tokens[index + 2]?.word.after?.units;
  if (nextUnits && hasUnit(token.word.after?.units || NO_UNITS, SECONDS))
    return !smallerThan(nextUnits, SECONDS);
  const hasAccent = token.text.toLowerCase() !== token.word.key;
  const isApart = hasAccent || (isSpaced(token) && next.blanks.indexOf(".") < 0);
  if (alphabet.isProse || !isApart) return isApart;
  return !!next.numeral && (hasAccent || isSpaced(next));
};

/** What a token means as the unit of the number before it, if it is one. */
const unitAt = (tokens: readonly Token[], index: number, settings: ParserSettings): Meaning | undefined => {
  const token = tokens[index] as Token;
  const meaning = token.word.after;
  if (!meaning || (token.isRangeWord && joinsRange(tokens, index, settings))) return undefined;
  // In Spanish "1 y 2 horas", the y is no Latin abbreviation for years.
  return token.word.joiners && !meaning.ownUnits && token.blanks ? undefined : meaning;
};

/** Only a whole number takes a fraction. Any other becomes malformed. */
const addFraction = (phrase: Phrase, fraction: Decimal | undefined, end: number): void => {
  const { value, numeral } = phrase;
  const isWhole = value && fraction && value.indexOf(".") < 0 && !numeral?.clockParts;
  phrase.value = isWhole ? value + fraction.slice(1) : undefined;
  phrase.numeral = {
    text: "",
    digits: "",
    value: phrase.value,
    isNumber: false,
    isSpelled: numeral?.isSpelled,
  };
  phrase.end = end;
};

/** "1 1/2", "1-1/2", "1 and 1/2" and "1 and a half" */
const takeFractionOfNumber = (phrase: Phrase, tokens: readonly Token[]): void => {
  const token = tokens[phrase.end] as Token;
  const next = tokens[phrase.end + 1];
  if (token.word.halves) addFraction(phrase, token.word.addend || "0.5", phrase.end + 1);
  else if (isFraction(token.numeral)) addFraction(phrase, token.numeral?.value, phrase.end + 1);
  else if (next?.numeral?.value && isFraction(next.numeral) && /^[1-9]\d?$/.test(phrase.value || "")) {
    const isHyphen = token.word.key === "-" && !token.blanks;
    if (isHyphen || token.word.and) addFraction(phrase, next.numeral.value, phrase.end + 2);
  }
};

/** "1 hour and a half", "1 heure 1/2" and "1 hour and 1/2" */
const takeFractionOfUnit = (
  phrase: Phrase,
  tokens: readonly Token[],
  meaning: Meaning,
  settings: ParserSettings,
): void => {
  const token = tokens[phrase.end] as Token;
  if (token.word.halves) {
    phrase.value ||= meaning.counts?.[0];
    addFraction(phrase, token.word.addend || "0.5", phrase.end + 1);
    return;
  }
  const index = token.word.and ? phrase.end + 1 : phrase.end;
  const numeral = (tokens[index] as Token).numeral;
  if (!numeral?.value || !hasUnit(meaning.units, HOURS) || !isFraction(numeral)) return;
  // The fraction may have a unit of its own. In prose, it may also be that of a measure: "after 1 hour 1/2 cup".
  const mayBeMeasure =
    settings.alphabet.isProse && !settings.fractionAfterHours && tokens[index + 1]?.kind === "letter";
  if (!mayBeMeasure && !unitAt(tokens, index + 1, settings)) addFraction(phrase, numeral.value, index + 1);
};

const takeUnit = (phrase: Phrase, tokens: readonly Token[], settings: ParserSettings): void => {
  let index = phrase.end;
  let meaning = unitAt(tokens, index, settings);
  if (!meaning) {
    // "5 more minutes" and "a 30-minute rest". A filler may also stand before a range word: "10- to 15-minute".
    const { word, blanks } = tokens[index] as Token;
    if (!word.fillers && (word.key !== "-" || blanks)) return;
    const next = tokens[++index] as Token;
    meaning = word.fillers || !next.blanks ? unitAt(tokens, index, settings) : undefined;
    if (!meaning) {
      if (next.isRangeWord && (word.fillers || !next.word.dashes)) phrase.end = index;
      return;
    }
  }
  phrase.unitWord = tokens[index];
  phrase.meaning = meaning;
  phrase.end = index + 1;
  if (meaning.hasHalf) addFraction(phrase, "0.5", phrase.end);
};

const phraseAt = (
  tokens: readonly Token[],
  first: number,
  link: Token | undefined,
  mayHaveSign: boolean,
  settings: ParserSettings,
): Phrase | undefined => {
  const phrase: Phrase = {
    first,
    end: first,
    link,
    negative: false,
    numeral: undefined,
    value: undefined,
    unitWord: undefined,
    meaning: undefined,
  };
  let index = first;
  let token = tokens[index] as Token;
  let lead: Token | undefined;
  if (!token.numeral) {
    if (mayHaveSign && isSign(token)) {
      phrase.negative = token.word.key === "-";
      token = tokens[++index] as Token;
    }
    if (token.word.before || token.word.around) {
      const next = tokens[index + 1] as Token;
      const hasSign = mayHaveSign && index === first && isSign(next) && !tokens[index + 2]?.blanks;
      const numeralIndex = index + (hasSign ? 2 : 1);
      if (tokens[numeralIndex]?.numeral) {
        phrase.negative ||= hasSign && next.word.key === "-";
        lead = token;
        index = numeralIndex;
        token = tokens[index] as Token;
      }
    }
  }

  phrase.end = index + 1;
  const numeral = token.numeral;
  if (numeral) {
    phrase.numeral = numeral;
    phrase.value = numeral.value;
    // Most numerals have their unit next, and are spared the search for a fraction.
    const next = (tokens[index + 1] as Token).word;
    if (!next.after || next.and) takeFractionOfNumber(phrase, tokens);
  } else {
    phrase.meaning = token.word.alone;
    phrase.unitWord = token;
    if (!phrase.meaning) return undefined;
  }
  if (lead) {
    // In a range, the second word follows the other number.
    const second = tokens[tokens[phrase.end]?.isRangeWord ? phrase.end + 2 : phrase.end];
    const around = second && lead.word.around?.[second.word.key];
    if (around && second === tokens[phrase.end]) phrase.end++;
    phrase.meaning = around || lead.word.before;
    phrase.unitWord = lead;
    if (!phrase.meaning) return undefined;
  } else if (numeral) {
    takeUnit(phrase, tokens, settings);
  }
  const meaning = phrase.meaning;
  const following = tokens[phrase.end] as Token;
  const mayHaveFraction =
    following.word.halves || following.word.and || following.numeral?.isNumber === false;
  if (meaning && mayHaveFraction) takeFractionOfUnit(phrase, tokens, meaning, settings);
  return phrase;
};

/** In "1h ,30m" the comma may as well be decimal, and of the two dots of "1h..5m" neither is sure. */
const mayFollowPoint = ({ numeral, blanks }: Token, link: Token | undefined): boolean =>
  !!numeral &&
  (blanks ? blanks.length > 1 && blanks.slice(-2) === ".." : !!link && /\s,$/.test(link.blanks + link.text));

/** The two ends of a range have no more phrases than this. */
const MOST_PHRASES = 2 * FIELDS.length;

/**
 * The phrases from a token on.
 * @param accept Says what to take for the next phrase, if the chain is to go on with it.
 */
export const chainAt = (
  tokens: readonly Token[],
  first: number,
  settings: ParserSettings,
  accept?: (phrase: Phrase, before: readonly Phrase[]) => Phrase | undefined,
): Chain => {
  const phrases: Phrase[] = [];
  let stop = first;
  let link: Token | undefined;
  let mayHaveSign = !accept;
  while (phrases.length <= MOST_PHRASES) {
    let phrase = phraseAt(tokens, stop, link, mayHaveSign, settings);
    if (phrase && accept) phrase = accept(phrase, phrases);
    if (!phrase) break;
    phrases.push(phrase);
    const following = tokens[phrase.end + 1];
    if (tokens[phrase.end]?.word.closers && (following?.kind === "end" || following?.isRangeWord))
      phrase.end++;
    stop = phrase.end;
    const token = tokens[stop] as Token;
    if (token.kind === "end") break;
    link = token.word.joiners || token.isRangeWord ? token : undefined;
    if (link) stop++;
    // Several dashes are one.
    while (link?.word.dashes && tokens[stop]?.word.dashes && !tokens[stop]?.blanks) stop++;
    if (mayFollowPoint(tokens[stop] as Token, link)) return { phrases, stop: phrase.end };
    mayHaveSign = !accept && !!link?.isRangeWord;
  }
  return { phrases, stop };
};
