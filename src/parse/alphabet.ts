// What each character of a text counts as. Letter case, accents and the forms of digits and marks end here.

import { accentedLetters } from "../../generated/supplemental/accents.js";
import { cacheAt } from "../cache/cache-at.js";
import type { NumberSymbols } from "../locale/locale.js";

/** A `letter` is of a script that puts spaces between its words, and an `unspaced` one is not. A `blank` is a space or a dot. */
export type Kind = "digit" | "fraction" | "letter" | "unspaced" | "mark" | "blank" | "ignored" | "end";

export interface Character {
  /** In lower case and without accents. A digit is an ASCII one, and a fraction is written out. */
  readonly plain: string;
  readonly kind: Kind;
  /** Two for a surrogate pair. */
  readonly length: number;
}

export interface Alphabet {
  readonly numbers: readonly NumberSymbols[];
  /** In running text, line ends and tabs are more than spaces. */
  readonly isProse: boolean;
  /** The characters that have been met, as they were written. */
  readonly known: Record<string, Character | undefined>;
  knownCount: number;
}

/** Enough for Chinese, and a bound on the memory held. */
const MAX_KNOWN = 4000;

/** Each word is a plain character, then those that stand for it. ES5 has no `normalize`. */
const VARIANTS = `${accentedLetters} -\u2010\u2011\u2013\u2212 '\u02bb\u02bc\u05f3\u2018\u2019 "\u05f4 /\u2044 .\u0970\u2024 iı μ\u00b5 σς`;

const FRACTIONS: Readonly<Record<string, string | undefined>> = { "½": "1/2", "¼": "1/4", "¾": "3/4" };

/** Combining accents, Arabic's vowel signs, and the invisible marks of direction and joining. */
const IGNORED = /[\u00ad\u061c\u200b-\u200f\u202a-\u202e\u2060-\u2069]|[\u0300-\u036f\u064b-\u0655]/;

/** On MuJS and njs, `\s` lacks most of these. */
const SPACE = /[\s\xa0\u2000-\u200a\u202f\u3000]/;

/** The scripts that need no space after a word: from Thai to Myanmar, Khmer, and East Asia's. */
const UNSPACED = /[\u0e00-\u109f\u1780-\u17ff\u3041-\u30fa\u30fc-\ua4c6\uac00-\ud7a3]/;

/** ES5 has no class of letters. These are the marks between them: those of Arabic, Devanagari and Ethiopic, symbols, and emoji. */
const MARK =
  /[^a-z\xdf-\uffff]|[\xf7\u060c\u061b\u061f\u066a-\u066d\u06d4\u0964\u1361-\u1368\u2000-\u2bff\u2e00-\u30fb\ue000-\uffff]/;
const FIRST_EMOJI_SURROGATE = 0xd83c;

/**
 * Runs of characters that stand for another run: full-width ASCII, and the capitals of Deseret, Osage
 * and Adlam, which ES5's `toLowerCase` leaves alone, as it does all surrogate pairs.
 */
const RUNS: readonly (readonly [leadSurrogate: string, first: number, count: number, offset: number])[] = [
  ["", 0xff01, 94, -0xfee0],
  ["\ud801", 0xdc00, 40, 40],
  ["\ud801", 0xdcb0, 40, 40],
  ["\ud83a", 0xdd00, 34, 34],
];

const plainOf = (written: string, { numbers, isProse }: Alphabet): string => {
  // In running text, the wide comma of East Asia is never a decimal mark.
  if (isProse && /[\t\n\r，]/.test(written)) return written === "，" ? "、" : written;
  if (SPACE.test(written)) return " ";
  // A capital I with a dot keeps that dot as a second character.
  let plain = written.toLowerCase().slice(0, written.length);
  RUNS.forEach((run) => {
    const code = plain.charCodeAt(run[0].length);
    if (plain.slice(0, -1) === run[0] && code >= run[1] && code < run[1] + run[2])
      plain = run[0] + String.fromCharCode(code + run[3]);
  });
  numbers.forEach(({ system, digits = [] }) => {
    // Han digits side by side are words: 三四天 is "three or four days".
    if (system !== "hanidec" && digits.indexOf(written) >= 0) plain = `${digits.indexOf(written)}`;
  });
  const index = VARIANTS.indexOf(plain);
  return index < 0 ? plain : VARIANTS.charAt(VARIANTS.lastIndexOf(" ", index) + 1);
};

const kindOf = (plain: string): Kind => {
  const code = plain.charCodeAt(0);
  if (plain.length > 1) return code < FIRST_EMOJI_SURROGATE ? "letter" : "mark";
  if (/[\s.]/.test(plain)) return "blank";
  if (/\d/.test(plain)) return "digit";
  if (UNSPACED.test(plain)) return "unspaced";
  return MARK.test(plain) ? "mark" : "letter";
};

const isLeadSurrogate = (code: number): boolean => code >= 0xd800 && code < 0xdc00;

const learn = (written: string, alphabet: Alphabet): Character => {
  const fraction = FRACTIONS[written];
  const plain = fraction || (IGNORED.test(written) ? "" : plainOf(written, alphabet));
  const kind = fraction ? "fraction" : plain ? kindOf(plain) : "ignored";
  const character: Character = { plain, kind, length: written.length };
  // Half a pair is not kept, since it would hide every pair that starts with it.
  if (written.length === 1 && isLeadSurrogate(written.charCodeAt(0))) return character;
  if (cacheAt(alphabet, "knownCount", alphabet.knownCount + 1) < MAX_KNOWN)
    cacheAt(alphabet.known, written, character);
  return character;
};

export const createAlphabet = (numbers: readonly NumberSymbols[], isProse: boolean): Alphabet => ({
  numbers,
  isProse,
  known: { "": { plain: "", kind: "end", length: 0 } },
  knownCount: 0,
});

const unusualCharacterAt = (text: string, position: number, alphabet: Alphabet): Character => {
  const isPair = isLeadSurrogate(text.charCodeAt(position)) && text.charCodeAt(position + 1) >= 0xdc00;
  const written = isPair ? text.slice(position, position + 2) : text.charAt(position);
  return alphabet.known[written] || learn(written, alphabet);
};

export const characterAt = (text: string, position: number, alphabet: Alphabet): Character =>
  alphabet.known[text.charAt(position)] || unusualCharacterAt(text, position, alphabet);

/** A text's characters in their plain form, without those that are ignored. */
export const plainCharacters = (text: string, alphabet: Alphabet): string[] => {
  const characters: string[] = [];
  for (let position = 0; position < text.length; ) {
    const character = characterAt(text, position, alphabet);
    if (character.plain) characters.push(character.plain);
    position += character.length;
  }
  return characters;
};
