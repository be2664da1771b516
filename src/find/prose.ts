import { normalize } from "../parse/normalize.js";
import { findNumerals, type Notation, type Numeral, notationOf } from "../parse/numerals.js";
import { replaceHalves } from "../parse/tidy.js";
import { reword } from "./reword.js";
import type { FinderSettings } from "./settings.js";

/** A running text, normalized, with a space after it. */
export interface Prose {
  readonly given: string;
  readonly text: string;
  /** By position in the text: the index in the one that was given. */
  readonly indexes: readonly number[];
  readonly notation: Notation;
  readonly settings: FinderSettings;
}

/** Stands for each character of "and a half". A normalized text has no capitals. */
export const HALF_MARK = "H";

/** With these after them, 半 and 반 start other words: half-cooked, half a bowl, dough, repeat. */
const NOT_HALF = /^(半[熟分量透碗杯勺生个個]|반[죽복숙컵으씩])/;

export const readProse = (given: string, settings: FinderSettings): Prose => {
  const { replacements, notations, rangeWord } = settings.parser;
  // A line's end and a tab are kept, since they part the items of a list or a table. A wide comma is no decimal mark.
  const plainOf: Record<string, string | undefined> = { "\n": "\n", "\t": "\t", "，": "、" };
  const indexes: number[] = [];
  let index = 0;
  const withDashes = `${given} `.replace(
    new RegExp(rangeWord.source, "gi"),
    (all, before) => before + all.slice(before.length).replace(/./g, "-"),
  );
  const characters = (withDashes.match(/[\ud800-\udbff][\udc00-\udfff]|[\s\S]/g) || []).map((character) => {
    plainOf[character] ??= normalize(character, replacements);
    const plain = plainOf[character];
    for (let count = 0; count < plain.length; count++) indexes.push(index);
    index += character.length;
    return plain;
  });
  const plainText = reword(characters.join(""), settings);
  const text = replaceHalves(plainText, (all, digit, word, half, start) => {
    const end = start + all.length;
    return word && NOT_HALF.test(plainText.slice(end - 1, end + 1))
      ? all
      : digit + word + half.replace(/./g, HALF_MARK);
  });
  return { given, text, indexes, notation: notationOf(given, notations), settings };
};

/** The search never looks further ahead or back than this, so its work is linear in the text. */
export const REACH = 40;

/** The length of what a pattern matches at a position, or -1. The pattern must start with `^`. */
export const lengthAt = ({ text }: Prose, position: number, pattern: RegExp): number =>
  pattern.exec(text.slice(position, position + REACH))?.[0].length ?? -1;

/** The numeral that starts at a position, if one does. */
export const numeralAt = (prose: Prose, position: number): Numeral | undefined =>
  lengthAt(prose, position, /^\d/) > 0
    ? findNumerals(prose.text.slice(position, position + REACH), prose.notation)[0]
    : undefined;
