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

/** A fraction, a raised or lowered number with its sign, or any other character but an ordinary digit. */
const SYMBOL = new RegExp(String.raw`${FRACTION.source}|[⁺⁻⁽]*[⁰¹²³⁴-⁹]+|[₊₋₍]*[₀-₉]+|\P{Nd}`, "gu");

/** Whether a charset turns a symbol into ordinary digits, as ASCII does `½`, `²` and `①`. */
const isSpelled = (symbol: string, charset: Charset): boolean =>
  !!symbol.match(OUTSIDE[charset]) && /\d/.test(symbol.normalize("NFKD"));

const endsInNumber = (text: string): boolean => /\p{N}$/u.test(text);
const startsWithNumber = (text: string): boolean => /^\p{N}/u.test(text);

/** A text without the characters that a charset drops, which may stand between two numbers. */
const withoutDropped = (text: string, charset: Charset): string =>
  plainText(text).replace(WITHOUT_WIDTH, (character) => (character.match(OUTSIDE[charset]) ? "" : character));

/** The first symbol that a charset spells in digits, and that would then run into a number beside it. */
function findTouching(text: string, charset: Charset): string | undefined {
  return [...text.matchAll(SYMBOL)].find(
    ({ 0: symbol, index }) =>
      isSpelled(symbol, charset) &&
      (endsInNumber(text.slice(0, index)) || startsWithNumber(text.slice(index + symbol.length))),
  )?.[0];
}

/**
 * Puts a space between a number and each fraction that a font spells in digits, so that `1½` is not `11/2`.
 * No space would keep the meaning of a symbol such as the `²` of `10²`, so that is refused.
 * @param tag The text's language, which an error names.
 */
export function keepNumbersApart(text: string, font: Font | undefined, tag: string): string {
  if (!font || font === "plain") return text;
  const spaced = withoutDropped(text, font)
    .replace(FRACTION, (fraction, at: number, whole: string) =>
      isSpelled(fraction, font) && endsInNumber(whole.slice(0, at)) ? ` ${fraction}` : fraction,
    )
    .replace(FRACTION, (fraction, at: number, whole: string) =>
      isSpelled(fraction, font) && startsWithNumber(whole.slice(at + fraction.length))
        ? `${fraction} `
        : fraction,
    );
  const symbol = findTouching(spaced, font);
  if (symbol)
    throw new RangeError(
      `${tag} has "${symbol}" next to a number, and --charset ${font} would make one number of the two; write it in another way`,
    );
  return spaced;
}

/**
 * Refuses a separator that shows nothing, if a font would then make one number of the ends of two items.
 * @param items In their order: texts that between them have each start and end of that item.
 */
export function checkSeparator(
  separator: string,
  items: readonly (readonly string[])[],
  font: Font | undefined,
  tag: string,
): void {
  if (!font || font === "plain" || withoutDropped(separator, font)) return;
  const spaced = items.map((texts) => texts.map((text) => keepNumbersApart(text, font, tag)));
  const pairs = spaced.flatMap((texts, index) => {
    const later = spaced.slice(index + 1).flat();
    return texts.flatMap((text) => later.map((next) => text + next));
  });
  const symbol = pairs.map((pair) => findTouching(pair, font)).find(Boolean);
  if (symbol)
    throw new RangeError(
      `${tag} has nothing between "${symbol}" and another unit's number, and --charset ${font} would make one number of the two; give the list a separator with --wording`,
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
  return keepNumbersApart(text, font, tag)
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
