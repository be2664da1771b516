/** The characters that a device can show. `plain` lacks only no-break spaces, the minus sign and bidi marks. */
export type Font = "plain" | Charset;

export const CHARSETS = ["latin1", "ascii"] as const;
export type Charset = (typeof CHARSETS)[number];

const OUTSIDE = { latin1: /[^\0-\xff]/gu, ascii: /[^\0-\x7f]/gu };

/** By plain text: the lower-case letters and the marks that it stands for, and that Unicode does not decompose. */
const TWINS: readonly (readonly [plain: string, characters: string])[] = [
  ["a", "ɑɐ"],
  ["ae", "æ"],
  ["b", "ɓƀ"],
  ["c", "ƈȼ"],
  ["d", "đðɖɗ"],
  ["e", "ɛəǝɇ"],
  ["f", "ƒ"],
  ["g", "ɣǥɠɡ"],
  ["h", "ħɦ"],
  ["i", "ıɨɩɪ"],
  ["k", "ƙĸ"],
  ["l", "łƚ"],
  ["n", "ŋɲ"],
  ["o", "øɔɵ"],
  ["oe", "œ"],
  ["p", "ƥ"],
  ["r", "ɍɽ"],
  ["s", "ʃ"],
  ["ss", "ß"],
  ["t", "ŧƭʈ"],
  ["th", "þ"],
  ["u", "ʉʊμ"],
  ["v", "ʋʌ"],
  ["w", "ⱳ"],
  ["x", "×"],
  ["y", "ƴ"],
  ["z", "ʒƶ"],
  ["'", "‘’‚‛‹›ʼʻʹʽʾʿˀˈʔɂ′ꞌ"],
  ['"', "“”„‟«»ʺ"],
  ["-", "‐‑‒–—―"],
  [",", "،、⹁"],
  ["&", "⁊"],
  [".", "·•"],
  ["/", "⁄∕"],
  [":", "∶꞉"],
  ["~", "≈∼〜"],
  ["<=", "≤"],
  [">=", "≥"],
];

const WITHOUT_WIDTH = /[\u00ad\u200b-\u200d\u2060\ufeff]/g;

function twinOf(character: string): string {
  const lower = character.toLowerCase();
  const twin = TWINS.find(([, characters]) => characters.includes(lower))?.[0];
  if (twin === undefined) return character;
  return lower === character ? twin : twin.toUpperCase();
}

const withoutAccents = (character: string): string =>
  [...character.normalize("NFKD").replace(/\p{M}/gu, "")].map(twinOf).join("");

const plainText = (text: string): string =>
  text
    .replace(/[\u00a0\u2007\u202f]/g, " ")
    .replaceAll("\u2212", "-")
    .replace(/[\u061c\u200e\u200f\u202a-\u202e\u2066-\u2069]/g, "");

/** A fraction of one character, as `½`, or of raised and lowered digits, as `¹⁄₂` and `⅟₂`. */
const FRACTION = /[¼-¾⅐-⅞↉]|⅟[\d₀-₉]*|[⁰¹²³⁴-⁹]+[⁄∕/][₀-₉]+/gu;

/** Puts a space between a number and each fraction that a font spells in digits, so that `1½` is not `11/2`. */
export function spaceFractions(text: string, font: Font | undefined): string {
  if (!font || font === "plain") return text;
  const isSpelled = (fraction: string) => fraction.match(OUTSIDE[font]);
  // What the font drops goes first, since it may stand between the two.
  return plainText(text)
    .replace(WITHOUT_WIDTH, (character) => (character.match(OUTSIDE[font]) ? "" : character))
    .replace(FRACTION, (fraction, at: number, whole: string) =>
      isSpelled(fraction) && /\p{N}$/u.test(whole.slice(0, at)) ? ` ${fraction}` : fraction,
    )
    .replace(FRACTION, (fraction, at: number, whole: string) =>
      isSpelled(fraction) && /^\p{N}/u.test(whole.slice(at + fraction.length)) ? `${fraction} ` : fraction,
    );
}

/**
 * A text in the characters of a font.
 * @param tag The text's language, which an error names.
 */
export function fitToFont(text: string, font: Font | undefined, tag: string): string {
  if (!font) return text;
  if (font === "plain") return plainText(text);
  const outside = OUTSIDE[font];
  return spaceFractions(text, font)
    .normalize("NFC")
    .replace(outside, (character) => {
      const twin = withoutAccents(character);
      if (!twin.match(outside)) return twin;
      const code = (character.codePointAt(0) as number).toString(16).toUpperCase().padStart(4, "0");
      throw new RangeError(
        `${tag} needs the character "${character}" (U+${code}), which --charset ${font} lacks; leave the language out, or give it other words with --wording`,
      );
    });
}
