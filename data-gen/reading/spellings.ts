// The words of CLDR that the parser needs beyond a locale's units: those of its relative time, and those that a
// correction replaced. A locale carries them, but for those that its language's record gives.

import { type LocaleData, type UnitForms, WIDTHS } from "../../src/locale/locale.js";
import type { RelativeData } from "../../src/locale/relative.js";
import type { DurationParser } from "../../src/parse/duration-parser.js";
import type { DurationParseError } from "../../src/parse/errors.js";
import type { tildeOf } from "../../src/parse/lexicon.js";
import { FIELDS, MILLISECONDS, singular, UNITS, type Unit } from "../../src/units/unit.js";
import { correctionsOf } from "../corrections.js";
import { languageOf } from "../read/cldr.js";
import { WHOLE_COUNTS } from "../wording/alike.js";
import { hasFrameOfWords } from "../wording/frames.js";
import { TENSES } from "../wording/mend-relative.js";

/** What this needs of src/parse, which imports generated data and so cannot be imported here. */
interface Parser {
  readonly DurationParser: typeof DurationParser;
  readonly tildeOf: typeof tildeOf;
}

/** What the parser makes of a pattern with a number in it: the name of one field, or why it is refused. */
function readerOf(tag: string, data: LocaleData, { DurationParser }: Parser): (pattern: string) => string {
  const parser = new DurationParser({ tag, data });
  return (pattern) => {
    try {
      return Object.keys(parser.parse(pattern.replace("{0}", "5"))).join();
    } catch (error) {
      return (error as DurationParseError).reason;
    }
  };
}

/** Spellings may add 90 gzipped bytes to a locale, which a test measures. These languages would pass that with more words. */
const MOST_WORDS: Record<string, number | undefined> = {
  ar: 12,
  mt: 12,
  rhg: 4,
  ta: 9,
  tg: 10,
  xnr: 4,
};

/** A word of a unit, with the count that it says if it needs no number. */
interface Word {
  readonly unit: Unit;
  readonly text: string;
  readonly count?: string | undefined;
}

function relativeWords(relative: RelativeData, data: LocaleData, unit: Unit): Word[] {
  const [wordBefore, wordAfter = ""] = data.units.long[unit].other;
  const stem = wordAfter.trim().slice(0, 2);
  return WIDTHS.flatMap((width) => TENSES.map((tense) => relative[width][tense])).flatMap((tense) =>
    Object.entries((tense.wholeCountUnits ?? tense.units)[unit] as UnitForms).flatMap(
      ([form, [before, after]]) => {
        const isFramed = hasFrameOfWords(tense);
        if (after === undefined) {
          const counts = WHOLE_COUNTS.filter((count) => data.plural(count) === form);
          return isFramed && counts.length === 1 ? { unit, text: before, count: counts[0] } : [];
        }
        // Without a frame, an ending may be what says "ago". Not so where a word before the number says it.
        const isFormOfUnit =
          !wordBefore && stem.length > 1 && after.trim().startsWith(stem) && !/\s/.test(after.trim());
        const followsPreposition = /\p{L}/u.test(before) && isFormOfUnit;
        return (isFramed && !before) || followsPreposition ? { unit, text: after } : [];
      },
    ),
  );
}

/** The words of the patterns that were corrected. Text that has them may have been stored, and must still be read. */
function replacedWords(tag: string, relative: RelativeData, unit: Unit): Word[] {
  const corrections = correctionsOf(tag).filter(({ name }) => name === singular(FIELDS[unit]));
  return corrections.flatMap(({ kind, path, wrong, right }) => {
    // The parser does not see capitals, and a locale's plain module reads no grammatical case.
    if (wrong.toLowerCase() === right) return [];
    if (path.at(-1)?.startsWith("unitPattern")) return { unit, text: wrong.replace("{0}", "") };
    if (kind !== "past" && kind !== "future") return [];
    const { before, after } = relative.long[kind];
    const start = `${before}{0}`;
    const isInFrame =
      hasFrameOfWords(relative.long[kind]) && wrong.startsWith(start) && wrong.endsWith(after);
    return isInFrame ? { unit, text: wrong.slice(start.length, wrong.length - after.length) } : [];
  });
}

const withTilde = (word: string, stem: string): string => (stem.length > 1 ? word.replace(stem, "~") : word);

const printSpellings = (words: readonly Word[], data: LocaleData, { tildeOf }: Parser): string =>
  UNITS.map((unit) =>
    words
      .filter((word) => word.unit === unit)
      .map(({ count = "", text }) => count + withTilde(text.replace(/[\s.]/g, ""), tildeOf(data, unit)))
      .join(" "),
  )
    .join("|")
    .replace(/\|+$/, "");

/** A locale's `spellings`: the fewest words with which the parser reads them all. */
export function spellingsOf(tag: string, data: LocaleData, relative: RelativeData, parser: Parser): string {
  const units = UNITS.slice(0, MILLISECONDS);
  // Longer words go first, since the parser then reads their starts too. Phrases such as "one minute" matter least.
  const byLength = (a: Word, b: Word) => b.text.length - a.text.length;
  const fromRelative = units
    .flatMap((unit) => relativeWords(relative, data, unit))
    .filter(({ text }) => !/[\d|~]/.test(text));
  const replaced = UNITS.flatMap((unit) => replacedWords(tag, relative, unit));
  const wanted = [
    ...replaced,
    ...fromRelative.filter(({ count }) => count !== "1").sort(byLength),
    ...fromRelative.filter(({ count }) => count === "1"),
  ];
  const most = MOST_WORDS[languageOf(tag)] ?? Infinity;
  const patternOf = ({ text, count }: Word) => (count ? text : `{0}${text}`);

  for (const kept: Word[] = []; ; ) {
    const spellings = printSpellings(kept, data, parser);
    const read = readerOf(tag, { ...data, spellings }, parser);
    const unknown = wanted.find((word) => !kept.includes(word) && read(patternOf(word)) === "syntax");
    if (!unknown || kept.length >= most) return spellings;
    kept.push(unknown);
  }
}
