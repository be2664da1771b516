import { choose } from "./choose.js";
import { checkLength, refuse } from "./errors.js";
import type { ParsedFields } from "./fields.js";
import { normalize } from "./normalize.js";
import { findNumerals, notationOf } from "./numerals.js";
import { scanText } from "./scan.js";
import type { ParserSettings } from "./settings.js";

/** Readies a normalized text for the scan. */
const tidy = (text: string): string =>
  text
    .trim()
    // ".5h" gets its zero, and so does ",5h" at the start.
    .replace(/(^[-+ ]*,|(^|[-+ ])[.\u066b])(?=\d)/g, (mark) => `${mark.slice(0, -1)}0.`)
    // After a space a comma may as well be a list's, and of two dots neither is sure.
    .replace(/( ,|\.\.)(?=\d)/g, "$1?")
    // Every path of the scan steps over each run of blanks.
    .replace(/([ .])[ .]+(?=[ .])/g, "$1");

/** Takes a text through every stage: normalize, find numerals, scan, choose. */
export const parseText = (typed: string, settings: ParserSettings): ParsedFields => {
  checkLength(typed);
  const plain = tidy(normalize(typed, settings.replacements));
  const scan = scanText(plain, findNumerals(plain, notationOf(typed, settings.notations)), settings);
  if (scan.readings.length) return choose(scan.readings, typed, settings);
  return refuse(
    "syntax",
    "numbers with known units, largest first, and a fraction only in the last (the option words adds spellings)",
    plain.slice(scan.furthest),
  );
};
