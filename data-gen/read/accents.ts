import type { LocaleSource } from "./locale.js";

/** What a keyboard for a Western language has, whether or not a unit's name does. */
const COMMON = "àáâãäåçèéêëìíîïñòóôõöùúûüýÿё";

/** These do not decompose, but people leave their strokes out as they do accents. */
const STROKED: Record<string, string | undefined> = { ø: "o", đ: "d", ł: "l", ħ: "h" };

/** Words of a plain letter, then those with accents, in lower case, that any locale's units or lists have. */
export function readAccentedLetters(sources: readonly LocaleSource[]): string {
  const text =
    COMMON + sources.map(({ units, cases, lists }) => JSON.stringify([units, cases, lists])).join("");
  const letters: Record<string, string> = {};
  for (const letter of [...new Set(text.toLowerCase())].sort()) {
    // The same marks as src/parse/normalize.ts drops where they come on their own.
    const plain = STROKED[letter] ?? letter.normalize("NFD").replace(/[\u0300-\u036f\u0653-\u0655]/g, "");
    if (plain.length === 1 && plain !== letter) letters[plain] = (letters[plain] ?? plain) + letter;
  }
  return Object.values(letters).join(" ");
}
