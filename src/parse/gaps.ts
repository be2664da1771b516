// Cuts the text between two numerals into words and marks.

import { NO_UNITS, type UnitSet } from "../units/unit-set.js";
import { type Alphabet, characterAt } from "./alphabet.js";
import type { Lexicon } from "./lexicon.js";
import type { WordedNumbers } from "./token.js";
import { NO_WORD, type Token } from "./token.js";
import { type Match, meaningOf, type Word } from "./words.js";

/** What it takes to know a word. */
export interface Vocabulary {
  readonly alphabet: Alphabet;
  readonly lexicon: Lexicon;
  /** With the option `spelled`. */
  readonly numbers?: WordedNumbers | undefined;
}

/** A gap's tokens, and what lies between the last of them and the next numeral. */
export interface Gap {
  readonly tokens: readonly Token[];
  readonly skipped: number;
  readonly blanks: string;
}

/** A word or a stem that the text has at some place. */
interface Candidate {
  readonly word: Word | undefined;
  readonly stemOf: UnitSet;
  readonly end: number;
  /** Whether no letter of the same word follows. */
  readonly isWhole: boolean;
}

/** The plain letters from a position to the end of their word. */
const restOfWord = (text: string, start: number, { alphabet }: Vocabulary): { key: string; end: number } => {
  let key = "";
  for (let end = start; ; ) {
    const character = characterAt(text, end, alphabet);
    if (character.kind !== "letter" && character.kind !== "ignored") return { key, end };
    key += character.plain;
    end += character.length;
  }
};

/** Typed text may have blanks anywhere in a unit's word. But prose's "5 m in" is no "5 min", and "5 m o 6 m" has no months. */
const maySplit = (
  word: Word | undefined,
  start: string,
  lastPiece: string,
  { alphabet, lexicon }: Vocabulary,
): boolean => {
  const last = lexicon.words[lastPiece];
  const isUnit = word?.after || word?.before || word?.alone;
  return (
    !alphabet.isProse &&
    !!(
      word?.joiners ||
      (isUnit && !lexicon.words[start]?.joiners && !last?.to && !last?.joiners && !last?.mayBeTo)
    )
  );
};

/** The known words and stems that start at a position, shortest first. */
const candidatesAt = (text: string, start: number, vocabulary: Vocabulary): Candidate[] => {
  const { alphabet, lexicon } = vocabulary;
  const candidates: Candidate[] = [];
  let key = "";
  let lastBlank = 0;
  for (let end = start, next = characterAt(text, end, alphabet); next.kind !== "end"; ) {
    const character = next;
    do {
      end += next.length;
      next = characterAt(text, end, alphabet);
    } while (next.kind === "ignored");
    if (character.kind === "blank") {
      lastBlank = key.length;
      continue;
    }
    key += character.plain;
    const stemOf = lexicon.stems[key];
    if (stemOf === undefined) break;
    const word = lexicon.words[key];
    const isSplit =
      lastBlank &&
      !word?.hasBlanks &&
      !maySplit(word, key.slice(0, lastBlank), key.slice(lastBlank), vocabulary);
    if ((word || stemOf) && !isSplit)
      candidates.push({ word, stemOf, end, isWhole: character.kind !== "letter" || next.kind !== "letter" });
  }
  return candidates;
};

/** A unit, its "and" and the next unit may be written as one word. */
const MOST_IN_ONE_WORD = 3;

/** More than this many blanks do not stand between a word and its number. */
const MOST_BLANKS = 8;

/** Whether a word may run on into another, as Arabic's "and" does into "two hours". */
const mayRunOn = (first: Word, second: Word | undefined, isProse: boolean): boolean => {
  if (!second || first.after?.isShortened) return false;
  if (first.joiners && (second.alone || second.before)) return true;
  return !isProse && !!(first.halves || second.joiners || second.closers || second.halves || second.alone);
};

/** The longest known word at a position. Where there is none, the letters there are one unknown word. */
export const wordAt = (text: string, start: number, vocabulary: Vocabulary, count = 1): Match => {
  const { alphabet, lexicon } = vocabulary;
  const candidates = candidatesAt(text, start, vocabulary);
  let resembles = NO_UNITS;
  for (let candidate = candidates.pop(); candidate; candidate = candidates.pop()) {
    const { word, stemOf, end } = candidate;
    resembles ||= stemOf;
    if (candidate.isWhole) {
      // Japanese 分の makes a fraction only before a number, which starts where the gap ends.
      const hidesUnit = word?.ordinals && !word.homographs && candidates.length;
      const lacksNumber =
        hidesUnit &&
        text.slice(end, end + MOST_BLANKS).trim() &&
        !vocabulary.numbers?.startsNumber(text, end);
      if (word && !lacksNumber) return { word, end };
      continue;
    }
    const rest = restOfWord(text, end, vocabulary);
    const isWholeEnding = stemOf ? lexicon.endings[rest.key] : undefined;
    if (isWholeEnding || (isWholeEnding === false && !alphabet.isProse)) {
      const after = meaningOf(stemOf);
      after.isFull = true;
      return {
        word: { key: restOfWord(text, start, vocabulary).key, after, isInflected: true },
        end: rest.end,
      };
    }
    if (
      word &&
      count < MOST_IN_ONE_WORD &&
      mayRunOn(word, wordAt(text, end, vocabulary, count + 1).word, alphabet.isProse)
    )
      return { word, end };
  }
  const first = characterAt(text, start, alphabet);
  return {
    word: resembles ? { key: "", resembles } : NO_WORD,
    end: first.kind === "letter" ? restOfWord(text, start, vocabulary).end : start + first.length,
  };
};

/** In running text, a tab, an empty line and a dot that ends no abbreviation are marks, which no duration goes over. */
const isStop = (plain: string, blanks: string, previous: Word | undefined): boolean => {
  if (plain !== ".") return plain === "\t" || (plain !== " " && blanks.indexOf(plain) >= 0);
  const meaning = previous?.after || previous?.before;
  return !!blanks || !(previous?.labels || (meaning && !meaning.isFull));
};

export const cutGap = (text: string, followsNumeral: boolean, vocabulary: Vocabulary): Gap => {
  const { alphabet, lexicon } = vocabulary;
  const tokens: Token[] = [];
  let blanks = "";
  let lastEnd = 0;

  for (let start = 0; start < text.length; ) {
    const character = characterAt(text, start, alphabet);
    const { plain, kind } = character;
    if (
      kind === "ignored" ||
      (kind === "blank" && !(alphabet.isProse && isStop(plain, blanks, tokens[tokens.length - 1]?.word)))
    ) {
      blanks += plain;
      start += character.length;
      continue;
    }
    const known: Match =
      kind === "blank" ? { word: NO_WORD, end: start + 1 } : wordAt(text, start, vocabulary);
    const { word, end, numeral } =
      (kind !== "blank" && vocabulary.numbers?.matchAt(text, start, known, tokens, followsNumeral)) || known;
    if (word.markup) {
      blanks += word.key.length > 1 ? " " : word.key;
    } else {
      const written = text.slice(start, end);
      const isRangeWord =
        !!(word.to || word.dashes) ||
        (!!word.mayBeTo && lexicon.toOrUnit.indexOf(written.toLowerCase()) >= 0);
      const tokenKind = kind === "blank" ? "mark" : kind;
      tokens.push({
        skipped: start - lastEnd,
        blanks,
        text: written,
        kind: numeral ? "digit" : tokenKind,
        word,
        numeral,
        isRangeWord,
      });
      blanks = "";
      lastEnd = end;
    }
    start = end;
  }
  return { tokens, skipped: text.length - lastEnd, blanks };
};
