// Turns the ways of prose into those that the parser reads. A text keeps its length, so its places still hold.

import { blankOut } from "../parse/tidy.js";
import { type FinderSettings, LETTER } from "./settings.js";

const replaceAll = (text: string, pattern: string, replacer: (...groups: string[]) => string): string =>
  // njs 0.7 can hang where a global `replace` matches the very end of a text beyond ASCII.
  `${text} `.replace(new RegExp(pattern, "g"), replacer).slice(0, -1);

/** Blanks out the second group of each match. */
export const blankMatches = (text: string, pattern: string): string =>
  replaceAll(text, pattern, (_, before, blank) => before + blankOut(blank));

const FRACTION = "[13]/[24]";

/** "5 more minutes" */
const dropFillers = (text: string, { fillers }: FinderSettings): string =>
  blankMatches(text, `(\\d ?)(${fillers})(?= ?${LETTER})`);

/** "1-1/2 hours" and "1 and 1/2 hours" */
const joinFractions = (text: string, { and }: FinderSettings): string =>
  blankMatches(text, `((?:^|[^\\d/.,])[1-9]\\d?)(-| &| ${and})(?= *${FRACTION})`);

/** "1 heure 1/2" becomes "1 1/2 heure", unless the fraction belongs to the word after it. */
const moveFractions = (text: string, { and, hours, ownerOfFraction }: FinderSettings): string =>
  replaceAll(
    text,
    `(\\d)( ?(?:${hours}|h))( ${and} *| +)(${FRACTION})(?!\\d| ?(?:${ownerOfFraction}))`,
    (_, digit, word, gap, fraction) => digit + blankOut(gap) + fraction + word,
  );

/** In East Asia, two numbers in a row make a range: 2、3分 is two or three minutes. A group would have three digits. */
const joinNeighbours = (text: string): string =>
  replaceAll(text, "(\\d{1,2})[,、・](\\d{1,2})(?= ?[\u3040-\ud7ff])", (all, first, second) =>
    +second === +first + 1 ? `${first}-${second}` : all,
  );

export const reword = (text: string, settings: FinderSettings): string =>
  joinNeighbours(moveFractions(joinFractions(dropFillers(text, settings), settings), settings));
