// How far a duration or a range goes in running text. The grammar would take any phrase that follows; here
// each must belong to those before it.

import { withChanges } from "../objects/with-changes.js";
import { chainAt } from "../parse/grammar.js";
import type { Phrase } from "../parse/phrase.js";
import { isSpaced, type Token } from "../parse/token.js";
import { HOURS, MINUTES, WEEKS } from "../units/unit.js";
import { difference, hasUnit, largestOf, smallerThan } from "../units/unit-set.js";
import { isLabelled } from "./labels.js";
import { hasLeadingUnit } from "./read-range.js";
import type { FinderSettings } from "./settings.js";
import { startsLine } from "./token-traits.js";
import { hasClearWord } from "./unit-words.js";

/** The place in a text that the search has come to. */
export interface Search {
  readonly tokens: readonly Token[];
  readonly settings: FinderSettings;
  /** The index of the token after the last result. */
  lastEnd: number;
  /** Whether the line starts with a dash, as an item of a list does. */
  isInList: boolean;
}

/** Phrases that may be a duration or a range. */
export interface Candidate {
  readonly phrases: readonly Phrase[];
  /** The index of the phrase that starts a range's second end, or 0. */
  readonly cut: number;
  /** The indexes of its first token, and of the token after its last. */
  readonly first: number;
  readonly end: number;
}

/** A reason to pass over a candidate. */
export type Doubt = (candidate: Candidate, search: Search) => boolean;

/** A number from here up with a one-letter unit is watts or grams, and a bare one before a dash is an oven's degrees. */
export const LEAST_MEASURE = 100;

const isSmaller = ({ meaning, unitWord }: Phrase, earlier: Phrase): boolean => {
  const unit = earlier.meaning && largestOf(earlier.meaning.units);
  return (
    !!meaning &&
    unit !== undefined &&
    (!!smallerThan(meaning.units, unit) || (unit === HOURS && !!unitWord?.word.likeM))
  );
};

export const endsClause = (token: Token): boolean =>
  token.kind === "end" ||
  (token.kind === "mark" && !token.word.measures && !token.word.dashes) ||
  startsLine(token);

/** Whether a number without a word is the minutes of "1h30", or the seconds of "5m30". */
const completesClock = (tokens: readonly Token[], bare: Phrase, previous: Phrase): boolean => {
  const units = previous.meaning?.units;
  const token = tokens[bare.first] as Token;
  const next = tokens[bare.end] as Token;
  // After ten minutes or more, nobody adds seconds so.
  const mayGoOn =
    units && (hasUnit(units, HOURS) || (hasUnit(units, MINUTES) && Number(previous.value) < 10));
  if (
    !mayGoOn ||
    bare.link ||
    token.blanks.indexOf(".") >= 0 ||
    !/^[0-5]\d$/.test(bare.numeral?.digits || "")
  )
    return false;
  if (
    next.word.measures ||
    next.word.resembles ||
    (!next.blanks && (next.kind === "letter" || next.word.key === "/"))
  )
    return false;
  // Before a word it must be round: "1 hour 12 servings" has no minutes.
  return !token.blanks || Number(bare.value) % 5 === 0 || (endsClause(next) && !startsLine(next));
};

export const toCandidate = (phrases: readonly Phrase[], cut: number): Candidate | undefined => {
  const last = phrases[phrases.length - 1];
  return (
    last && {
      phrases,
      cut: cut < phrases.length ? cut : 0,
      first: (phrases[0] as Phrase).first,
      end: last.end,
    }
  );
};

/** @param isBetween Whether "between" stands before it, so that "and" joins the ends. */
export const candidateAt = (search: Search, first: number, isBetween: boolean): Candidate | undefined => {
  const { tokens, settings } = search;
  let cut = 0;

  const acceptFirst = (phrase: Phrase): Phrase | undefined => {
    const { meaning, value } = phrase;
    if (!meaning) return isLabelled(tokens, first) ? undefined : phrase;
    const mayBeWattsOrGrams =
      phrase.unitWord?.word.measures || hasUnit(difference(meaning.latinUnits, settings.units), WEEKS);
    const isMeasure = hasLeadingUnit(tokens, phrase)
      ? tokens[phrase.end]?.word.measures
      : !hasClearWord(phrase) && Number(value) >= LEAST_MEASURE && mayBeWattsOrGrams;
    return isMeasure ? undefined : phrase;
  };

  const accept = (phrase: Phrase, before: readonly Phrase[]): Phrase | undefined => {
    const previous = before[before.length - 1];
    const { link, numeral } = phrase;
    // A clock is more often a time of day.
    if (numeral && (!phrase.value || (numeral.clockParts && !numeral.hasLocalMark))) return undefined;
    if (!previous) return acceptFirst(phrase);
    const isField = !!link?.word.joiners && isSmaller(phrase, previous);
    if (link && !isField && (link.isRangeWord || (isBetween && link.word.and))) {
      const isNextItem = search.isInList && previous.meaning && link.word.dashes && startsLine(link);
      if (cut || isNextItem) return undefined;
      cut = before.length;
      return phrase;
    }
    // "1 hour: 30 minutes of it resting"
    if (!previous.meaning || (link?.word.key === ":" && isSpaced(tokens[phrase.first] as Token)))
      return undefined;
    if (!phrase.meaning || isSmaller(phrase, previous)) return phrase;
    // The w of Polish "1h30 w piekarniku" is no unit.
    const isBare =
      !hasClearWord(phrase) && tokens[phrase.first + 1] === phrase.unitWord && !!phrase.unitWord?.blanks;
    return isBare
      ? withChanges(phrase, { end: phrase.first + 1, unitWord: undefined, meaning: undefined })
      : undefined;
  };

  const phrases = chainAt(tokens, first, settings.parser, accept).phrases.slice();
  const belongs = (index: number): boolean => {
    const phrase = phrases[index] as Phrase;
    const previous = phrases[index - 1];
    if (phrase.meaning) return true;
    // "dakika 5-10"
    if (cut && index === cut)
      return hasLeadingUnit(tokens, previous as Phrase) && !tokens[phrase.end]?.word.measures;
    return !!previous && completesClock(tokens, phrase, previous);
  };
  // In "1 hour and 10 to 15 minutes" the 10 is a field, and in "1 hour, 2 to 3 days" the 2 is not.
  const beforeCut = phrases[cut - 2];
  if (beforeCut && !belongs(cut - 1) && !isSmaller(phrases[cut] as Phrase, beforeCut))
    phrases.length = cut - 1;
  while (phrases.length && !belongs(phrases.length - 1)) phrases.pop();
  return toCandidate(phrases, cut);
};
