import { accentedLetters } from "../../generated/supplemental/accents.js";
import type { LocaleData } from "../locale/locale.js";

/** By character: the plain text that it stands for in one locale. */
export type Replacements = Readonly<Record<string, string | undefined>>;

/** Each word is a plain character, then those that stand for it. ES5 has no `normalize`. */
const VARIANTS = `-\u2010\u2011\u2013\u2212 '\u02bb\u02bc\u05f3\u2018\u2019 "\u05f4 /\u2044 .\u0970\u2024 iı μ\u00b5 σς`;

/** Combining accents, Arabic's vowel signs, and the invisible marks of direction and joining. */
const IGNORED = /[\u00ad\u061c\u200b-\u200f\u202a-\u202e\u2060-\u2069]|[\u0300-\u036f\u064b-\u0655]/;

/** On MuJS and njs, `\s` lacks most of these. */
const SPACE = /[\s\xa0\u2000-\u200a\u202f\u3000]/;

/**
 * Runs of characters that stand for another run: full-width ASCII, and the capitals of Deseret, Osage
 * and Adlam, which ES5's `toLowerCase` leaves alone, as it does all surrogate pairs.
 */
const RUNS: readonly [leadSurrogate: string, first: number, count: number, offset: number][] = [
  ["", 0xff01, 94, -0xfee0],
  ["\ud801", 0xdc00, 40, 40],
  ["\ud801", 0xdcb0, 40, 40],
  ["\ud83a", 0xdd00, 34, 34],
];

export const createReplacements = ({ numbers }: LocaleData): Replacements => {
  // Without the space, 1½ would be eleven halves.
  const table: Record<string, string> = { "½": " 1/2", "¼": " 1/4", "¾": " 3/4" };
  `${accentedLetters} ${VARIANTS}`.split(" ").forEach((group) => {
    group.split("").forEach((character) => {
      table[character] = group.charAt(0);
    });
  });
  RUNS.forEach(([lead, first, count, offset]) => {
    for (let code = first; code < first + count; code++)
      table[lead + String.fromCharCode(code)] = lead + String.fromCharCode(code + offset);
  });
  numbers.forEach(({ system, digits }) => {
    // Han digits side by side are words: 三四天 is "three or four days".
    if (system === "hanidec") return;
    digits?.forEach((digit, value) => {
      table[digit] = `${value}`;
    });
  });
  return table;
};

/** A text in lower case, with ASCII digits and spaces, and no accents or invisible marks. */
export const normalize = (text: string, replacements: Replacements): string =>
  // njs 0.7 can hang where a global `replace` matches the very end of a text beyond ASCII.
  `${text} `
    .toLowerCase()
    .replace(
      /[\ud800-\udbff].|[^ -~]/g,
      (character) =>
        replacements[character] || (IGNORED.test(character) ? "" : character.replace(SPACE, " ")),
    )
    .slice(0, -1);
