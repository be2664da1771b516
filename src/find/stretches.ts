// Finds how far a duration goes in running text, by the parser's own spellings. What it means is the parser's to say.

import { meaningsOf } from "../parse/text-fields.js";
import { NUMERAL, type Spelling } from "../parse/vocabulary.js";
import { FIELDS, HOURS, MINUTES } from "../units/unit.js";
import { hasUnit, largestOf, smallerThan, type UnitSet } from "../units/unit-set.js";
import { lengthAt, numeralAt, type Prose } from "./prose.js";
import { LETTER } from "./settings.js";

/** A number with its unit's word. */
export interface Field {
  readonly end: number;
  readonly word: string;
  /** Every unit that the word can name. */
  readonly meanings: UnitSet;
}

/** Fields that make one duration. */
export interface Stretch {
  readonly fields: readonly Field[];
  /** Beyond the last field's, if a bare number follows as in "1h30". */
  readonly end: number;
  /** Where another field could start. */
  readonly following: number;
}

/** The scripts from Thai on that need no space after a word: its own, Myanmar's, Khmer's and East Asia's. */
export const UNSPACED = /[\u0e00-\u109f\u1780-\u17ff\u3040-\ud7ff]/;

const WORD_GOES_ON = /* @__PURE__ */ new RegExp(`^${LETTER}`);

/** From a word's last letter on: what makes it no unit, such as a fraction, an ordinal, how well done, a portion or a teaspoon. */
const OTHER_MEANING =
  /^(分[之熟满滿立量割]|.[目째]|.[の의] ?\d|日本|분량|일차|초[과코콜]|ч\.? ?л(ож|[^а-я]))/;

/** Hundreds with one letter are watts or grams, and must not take in a duration after them. */
const MEASURE = /^\d{3,} ?[wг](?![a-zа-я])/;

const SPACES = /^[ H]*\n?[ H]*/;

/** The longest field that starts at a position. */
const fieldAt = (prose: Prose, start: number): Field | undefined => {
  const { text, settings } = prose;
  let spelling: Spelling | undefined = settings.parser.vocabulary;
  let found: Field | undefined;
  let word = "";
  for (let position = start; spelling; ) {
    const numeral = numeralAt(prose, position);
    const piece = numeral?.text || text.charAt(position);
    position += piece.length;
    if (numeral) spelling = numeral.value ? spelling.next[NUMERAL] : undefined;
    else spelling = spelling.next[piece];
    if (!numeral) word += piece;

    const isCutOff = spelling?.isShortened && settings.abbreviations.indexOf(word) < 0;
    const meanings = spelling && !isCutOff && meaningsOf(spelling);
    const isWhole = UNSPACED.test(piece) || lengthAt(prose, position, WORD_GOES_ON) < 0;
    // The parser skips blanks within a word, but in prose "5 m in" is no "5 min".
    const hasOwnBlanks = !/[ .]./.test(word.trim()) || settings.allWords.indexOf(word.trim()) >= 0;
    if (meanings && isWhole && hasOwnBlanks && lengthAt(prose, position - 1, OTHER_MEANING) < 0)
      found = { end: position + lengthAt(prose, position, /^( ?H+)?/), word: word.trim(), meanings };

    // After a number, a dot makes an ordinal or ends a sentence.
    const blanks = lengthAt(prose, position, numeral ? SPACES : /^\.? ?H*/);
    if (!numeral) word += text.slice(position, position + blanks).replace(/H/g, "");
    position += blanks;
  }
  return found;
};

/** Where the next field of the same duration would start: after any dot, spaces and word that joins. */
const skipSeparator = (prose: Prose, { end, word }: Field): number => {
  // After a whole word, a dot ends the sentence.
  const isWholeWord = prose.settings.longWords.indexOf(` ${word}"`) >= 0;
  let following = end + lengthAt(prose, end, isWholeWord ? /^ */ : /^\.? */);
  let spelling: Spelling | undefined = prose.settings.parser.vocabulary;
  for (let position = following; spelling && lengthAt(prose, position, /^: /) < 0; ) {
    spelling = spelling.next[prose.text.charAt(position++)];
    position += lengthAt(prose, position, SPACES);
    if (spelling?.joins && lengthAt(prose, position - 1, /^[a-z]{2}/) < 0) following = position;
  }
  return following;
};

export const isSmaller = (later: Field, earlier: Field): boolean =>
  !!smallerThan(later.meanings, largestOf(earlier.meanings));

/** The 30 of "1h30", unless a measure follows. After a space it must be round: "1 hour 12 servings" has no minutes. */
const BARE_NUMBER = /^([0-5]\d| [0-5][05])(?![\d/°%a-z]|[.,:]\d| ?[cmk]?[glm]\b)/;

/** The fields from a position on, as long as each is smaller than the last. */
export const stretchAt = (prose: Prose, start: number): Stretch | undefined => {
  const fields: Field[] = [];
  let following = start;
  let last: Field | undefined;
  let field = lengthAt(prose, start, MEASURE) < 0 ? fieldAt(prose, start) : undefined;
  while (field && (!last || isSmaller(field, last)) && fields.length < FIELDS.length) {
    fields.push(field);
    last = field;
    following = skipSeparator(prose, field);
    field = fieldAt(prose, following);
  }
  if (!last) return undefined;
  const { end, meanings } = last;
  // The number of "5h30 à feu doux" is no thirty years.
  const isNextField = field && /..|h/.test(field.word);
  // After ten minutes or more, nobody adds seconds so.
  const mayGoOn =
    hasUnit(meanings, HOURS) || (hasUnit(meanings, MINUTES) && lengthAt(prose, start, /^\d\d/) < 0);
  return {
    fields,
    end: end + Math.max(mayGoOn && !isNextField ? lengthAt(prose, end, BARE_NUMBER) : 0, 0),
    following,
  };
};
