// The forms that units take inside an app's own frame: German's "vor _" needs "3 Tagen", and not "3 Tage".

import type { UnitForms, UnitTable } from "../locale/locale.js";
import type { Tense } from "../locale/relative.js";
import { isSigned, mapPatterns, patternTexts, singleUnitsOf } from "../locale/tense.js";

/** The texts before and after the units. */
export type Frame = readonly [before: string, after: string];

/** On MuJS and njs, `\s` lacks the no-break spaces. */
const SPACES = /[\s\xa0\u202f]/;

const wordsIn = (text: string): string[] => text.split(SPACES);

/** How many characters the words take, with their spaces, that all lists start with. The last word is a unit's. */
const sharedLength = (lists: readonly string[][]): number => {
  const first = lists[0] as string[];
  const isShared = (word: string, index: number): boolean =>
    word.indexOf("{0}") < 0 && lists.every((list) => list[index] === word && index < list.length - 1);
  let length = 0;
  for (let index = 0; isShared(first[index] as string, index); index++)
    length += (first[index] as string).length + 1;
  return length;
};

/** The words that all of a tense's patterns start and end with. The generator has noted them only where several units can share them. */
const frameOf = (tense: Tense): Frame => {
  if (tense.before || tense.after) return [tense.before, tense.after];
  const texts = patternTexts(singleUnitsOf(tense));
  const first = texts[0] as string;
  const end = first.length - sharedLength(texts.map((text) => wordsIn(text).reverse()));
  return [first.slice(0, sharedLength(texts.map(wordsIn))), first.slice(end)];
};

const withoutFrame = (tense: Tense, frame: Frame): UnitForms[] =>
  singleUnitsOf(tense).map((forms) =>
    mapPatterns(forms, (text) => text.slice(frame[0].length, text.length - frame[1].length)),
  );

const hasCase = (character: string): boolean => character.toLowerCase() !== character.toUpperCase();

const fold = (text: string): string => wordsIn(text.toLowerCase()).join(" ");

// The "in" of German's "Termin" is no word.
const endsWithWords = (text: string, words: string): boolean =>
  fold(text.slice(-words.length)) === fold(words) && !hasCase(text.charAt(text.length - words.length - 1));

const startsWithWords = (text: string, words: string): boolean =>
  fold(text.slice(0, words.length)) === fold(words) && !hasCase(text.charAt(words.length));

/** How many words may stand between a tense's own and its units, as the "etwa" of "vor etwa 3 Tagen" does. */
const WORDS_BETWEEN = [1, 2, 3];

/** A preposition does not reach past the end of its clause. A full stop may end an abbreviation, such as "ca.". */
const endsClause = (word: string): boolean => /[,;:!?]$/.test(word);

/** Whether a frame has the words of another near its units, in any letter case. */
const contains = (outer: Frame, inner: Frame): boolean => {
  const before = wordsIn(outer[0]).filter(Boolean);
  const after = wordsIn(outer[1]).filter(Boolean);
  const hasBefore = (count: number): boolean =>
    !before.slice(-count).some(endsClause) &&
    endsWithWords(`${before.slice(0, -count).join(" ")} `, inner[0]);
  const hasAfter = (count: number): boolean =>
    !after.slice(0, count).some(endsClause) && startsWithWords(` ${after.slice(count).join(" ")}`, inner[1]);
  return (
    (!inner[0] || endsWithWords(outer[0], inner[0]) || WORDS_BETWEEN.some(hasBefore)) &&
    (!inner[1] || startsWithWords(outer[1], inner[1]) || WORDS_BETWEEN.some(hasAfter))
  );
};

/** The forms of one of the locale's tenses, if an app's frame contains that tense's own. */
export const formsIfFramedAlike = (frame: Frame, tense: Tense): UnitForms[] | undefined => {
  const surrounds = (text: string): boolean =>
    text.indexOf(frame[0]) === 0 && text.slice(text.length - frame[1].length) === frame[1];
  const own = frameOf(tense);
  // A frame that all the patterns have may end inside a word, as it does in a language without spaces.
  const isRestated =
    frame.join("").length > own.join("").length && patternTexts(singleUnitsOf(tense)).every(surrounds);
  if (isRestated) return withoutFrame(tense, frame);
  return own.join("") && contains(frame, own) ? withoutFrame(tense, own) : undefined;
};

/**
 * The forms of one of the locale's tenses, or `undefined` where it has no words or they cannot be told from the units.
 * @param durations The locale's own units in the same style.
 */
export const formsOfTense = (tense: Tense, durations: UnitTable): UnitForms[] | undefined => {
  const frame = frameOf(tense);
  const units = withoutFrame(tense, frame);
  const wordCount = (forms: UnitForms | undefined): number =>
    wordsIn(forms?.other.join(" 0 ") || "").filter(Boolean).length;
  // Without a frame, the tense is in the units' endings. Or else each unit has words of its own around it.
  const hasOwnWords =
    !frame.join("") && units.some((forms, unit) => wordCount(forms) > wordCount(durations[unit]));
  return hasOwnWords || patternTexts(singleUnitsOf(tense)).some(isSigned) ? undefined : units;
};
