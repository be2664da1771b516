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
  ["", "\u00ad\u200b\u200c\u200d\u2060\ufeff"],
];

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

/**
 * A text in the characters of a font.
 * @param tag The text's language, which an error names.
 */
export function fitToFont(text: string, font: Font | undefined, tag: string): string {
  if (!font) return text;
  if (font === "plain") return plainText(text);
  const outside = font === "ascii" ? OUTSIDE.ascii : OUTSIDE.latin1;
  return plainText(text)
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
