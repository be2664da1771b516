// Whole numbers from 0 to 999 in words. A number is a sum of parts, each of which fits in the room that the
// one before it leaves: "two hundred", "forty", "five". Nothing is multiplied, so "two hundred" is one word.

import { addTerm, type CharacterAt, createTerms, type Found, type Terms, termsAt } from "./terms.js";

/** By value: its words. */
export type WordsByValue = Readonly<Record<number, string>>;

/** A language's words for numbers. Every list has `|` between its words. */
export interface NumberWords {
  readonly parts: WordsByValue;
  /** Parts that never start a number: the `lăm` of Vietnamese `hai mươi lăm`. */
  readonly laterParts?: WordsByValue;
  /** What makes each word for 1 to 9 one for 11 to 19, where `parts` lacks those: Finnish `toista`. */
  readonly teenEnding?: string;
  /** What may stand after the hundreds: "and". */
  readonly afterHundreds?: string;
  /** What must stand between the hundreds and a unit, where there is such a word: `一百零五` is 105, and `一百五` is not. */
  readonly missingTens?: string;
  /** What may stand between tens and a unit: Spanish `y`. It may be empty. Without it, no unit follows tens. */
  readonly afterTens?: string;
  /** What must stand between a unit and the tens after it: German `und`. */
  readonly beforeTens?: string;
  /** Whether a unit may follow ten itself: Turkish `on iki`. */
  readonly unitsFollowTen?: boolean;
  /** The tens that up to nineteen may follow: French `soixante-douze`. */
  readonly twenties?: readonly number[];
  /** The words for the decimal point. */
  readonly points: string;
  /** The words for a thousand and more, which show that a number is the tail of a larger one. */
  readonly larger: string;
}

interface Part {
  readonly value: number;
  readonly canStart: boolean;
  /** A word for tens is no longer one when it is cut in two: Swedish `femtio` is 50, and `fem-tio` 5 to 10. */
  readonly mustBeUnbroken: boolean;
}

/** A space or hyphen within a word. */
const BREAK = /[^\s-][\s\xa0\u2010-\u2013-]/;

const isTens = (value: number): boolean => value > 0 && value < 100 && value % 10 === 0;

/** The reader gives every number that starts at a position, shortest first, whatever follows it. */
export const createWholeNumberReader = (
  words: NumberWords,
  characterAt: CharacterAt,
): ((text: string, start: number) => Found<number>[]) => {
  const parts = createTerms<Part>(characterAt);
  const addParts = (byValue: WordsByValue, canStart: boolean): void => {
    Object.keys(byValue).forEach((key) => {
      const value = Number(key);
      (byValue[value] as string).split("|").forEach((word) => {
        addTerm(parts, word, { value, canStart, mustBeUnbroken: isTens(value) && !BREAK.test(word) });
        if (words.teenEnding && value > 0 && value < 10)
          addTerm(parts, word + words.teenEnding, { value: value + 10, canStart, mustBeUnbroken: false });
      });
    });
  };
  addParts(words.parts, true);
  addParts(words.laterParts || {}, false);

  const joinersOf = (list = ""): Terms<string> => {
    const joiners = createTerms<string>(characterAt);
    list.split("|").forEach((word) => {
      addTerm(joiners, word, word);
    });
    return joiners;
  };
  const afterHundreds = joinersOf(words.afterHundreds);
  const missingTens = joinersOf(words.missingTens);
  const afterTens = joinersOf(words.afterTens);
  const beforeTens = joinersOf(words.beforeTens);

  return (text, start) => {
    const found: Found<number>[] = [];

    const addPartsAt = (position: number, sum: number, fits: (value: number) => boolean): void => {
      termsAt(parts, text, position).forEach(({ item, end }) => {
        // An accent may be a character of its own, after the last letter.
        let wordEnd = end;
        while (characterAt(text, wordEnd).kind === "ignored") wordEnd++;
        const isBroken = item.mustBeUnbroken && BREAK.test(text.slice(position, end));
        if ((sum ? item.value > 0 : item.canStart) && fits(item.value) && !isBroken)
          addNumber(sum + item.value, item.value, wordEnd);
      });
    };

    const addNumber = (sum: number, lastPart: number, end: number): void => {
      if (!found.some((other) => other.item === sum && other.end === end)) found.push({ item: sum, end });
      const follow = (joiners: Terms<string>, needsJoiner: boolean, fits: (value: number) => boolean) => {
        if (!needsJoiner) addPartsAt(end, sum, fits);
        termsAt(joiners, text, end).forEach((joiner) => {
          addPartsAt(joiner.end, sum, fits);
        });
      };

      // Both a unit after tens and tens after a unit end the number.
      if (!sum || (sum % 100 && sum % 100 !== lastPart)) return;
      if (sum % 100 === 0) {
        follow(afterHundreds, false, (value) => value < 100 && (value >= 10 || !words.missingTens));
        follow(missingTens, true, (value) => value < 10);
      } else if (lastPart < 10) {
        follow(beforeTens, true, (value) => value >= 20 && isTens(value));
      } else if (
        isTens(lastPart) &&
        words.afterTens !== undefined &&
        (lastPart > 10 || words.unitsFollowTen)
      ) {
        const room = (words.twenties || []).indexOf(lastPart) < 0 ? 10 : 20;
        follow(afterTens, false, (value) => value < room);
      }
    };

    addPartsAt(start, 0, () => true);
    return found.sort((a, b) => a.end - b.end);
  };
};
