/** The first letter, after any glottal stop such as that of Hawaiian's "ʻapōpō". */
const FIRST_LETTER = /^([\u02bb\u2018]?)([\ud800-\udbff].|.)/;

/** Adlam's small letters come this far after its capitals. ES5's `toUpperCase` leaves all surrogate pairs alone. */
const ADLAM_CAPITALS = 34;

const capitalOf = (letter: string, tag: string): string => {
  if (letter === "i" && /^(az|tr)\b/.test(tag)) return "\u0130";
  // Georgian has capitals, but does not start a sentence with one.
  if (/[\u10d0-\u10ff]/.test(letter)) return letter;
  const trail = letter.charCodeAt(1);
  const isSmallAdlam = letter.charCodeAt(0) === 0xd83a && trail >= 0xdd22 && trail <= 0xdd43;
  return isSmallAdlam ? letter.charAt(0) + String.fromCharCode(trail - ADLAM_CAPITALS) : letter.toUpperCase();
};

/** A text as it starts a sentence in a language. */
export const capitalize = (text: string, tag: string): string =>
  text.replace(FIRST_LETTER, (_, stop: string, letter: string) => stop + capitalOf(letter, tag));
