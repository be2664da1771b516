import { halfWords } from "../../generated/supplemental/words.js";

/** Most texts have neither a mark before a digit nor a run of blanks. */
const UNTIDY = /[.,:\u066b]\d|[ .]{3}/;

export const blankOut = (text: string): string => text.replace(/./g, " ");

const tidyMarks = (text: string): string => {
  if (!UNTIDY.test(text)) return text;
  return (
    text
      // ".5h" gets its zero, and so does ",5h" at the start.
      .replace(/(^[-+ ]*,|(^|[-+ ])[.\u066b])(?=\d)/g, (mark) => `${mark.slice(0, -1)}0.`)
      // So does a timesheet's ":30".
      .replace(/^([-+]?):(?=\d)/, (_, sign) => `${sign}0:`)
      // After a space a comma may as well be a list's, and of two dots neither is sure.
      .replace(/( ,|\.\.)(?=\d)/g, "$1?")
      // Every path of the scan passes each run of blanks.
      .replace(/([ .])[ .]+(?=[ .])/g, "$1")
  );
};

/** Replaces each "and a half" that follows a number and at most one word. The function gets those three. */
export const replaceHalves = (
  text: string,
  replacer: (all: string, digit: string, word: string, half: string, index: number) => string,
): string =>
  halfWords.reduce(
    (result, half) =>
      result.indexOf(half) < 0
        ? result
        : result.replace(new RegExp(`(\\d)( ?[^\\d ]{0,15}? ?)(${half})`, "g"), replacer),
    text,
  );

/** Readies a normalized text for the scan. "1 h et demie" becomes "1 1/2 h", and gets no shorter, for an error's place. */
export const tidy = (normalized: string): string =>
  replaceHalves(
    tidyMarks(normalized.trim()),
    (_, digit, word, half) => `${digit} 1/2${word}${blankOut(half)}`,
  );
