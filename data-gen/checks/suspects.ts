// Reads a locale's long style against itself, for patterns that may be wrong.

import {
  type LocaleData,
  PLURAL_CATEGORIES,
  type PluralCategory,
  type UnitForms,
} from "../../src/locale/locale.js";
import { QUARTERS } from "../../src/locale/relative.js";
import { isSigned, patternTexts } from "../../src/locale/tense.js";
import { patternFor } from "../../src/print/pattern.js";
import { UNITS } from "../../src/units/unit.js";
import { type RelativePatterns, TENSES } from "../wording/mend-relative.js";

/** What the checks read of a locale. */
export interface Wording {
  readonly units: LocaleData["units"];
  /** The long width. */
  readonly relative: RelativePatterns;
  /** The patterns of the long list of units. */
  readonly list: readonly string[];
}

export interface Finding {
  readonly check: "abbreviation" | "mark" | "frame";
  readonly pattern: string;
}

/** The units that have both a duration and relative patterns. */
const SHARED_UNITS = UNITS.slice(0, QUARTERS);

const textOf = (forms: UnitForms | undefined, category: PluralCategory): string =>
  patternFor(forms as UnitForms, category).join("{0}");

const wordsOf = (text: string): string[] => text.toLowerCase().match(/[\p{L}\p{M}]+/gu) ?? [];

/** These scripts have no spaces to show where a word ends. */
const UNSPACED = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}\p{sc=Myanmar}]/u;

const hasWord = (text: string, word: string): boolean =>
  UNSPACED.test(word) ? text.includes(word) : wordsOf(text).includes(word);

/** Long units that equal the short ones, where the relative patterns have words but not these. */
function abbreviations({ units, relative }: Wording): string[] {
  return SHARED_UNITS.flatMap((unit) => {
    const inWords = patternTexts(TENSES.map((tense) => relative[tense][unit] as UnitForms)).filter(
      (text) => !isSigned(text),
    );
    const isInRelative = (long: string) =>
      inWords.some((text) => wordsOf(long).every((word) => hasWord(text, word)));
    return PLURAL_CATEGORIES.flatMap((category) => {
      const long = textOf(units.long[unit], category);
      const isShort = long === textOf(units.short[unit], category);
      return isShort && inWords.length > 0 && !isInRelative(long) ? long : [];
    });
  });
}

/** A sign before the number, a slash, a bracket, a final stop and a first capital. */
const MARKS = [/(?:^|\s)[-+−]\s?\{0\}|^[-+−]/, /\//, /[()[\]]/, /\.$/, /^\p{Lu}/u];

/** The patterns with a mark that some of their siblings lack. */
function withOddMarks(siblings: readonly string[]): string[] {
  return MARKS.flatMap((mark) => {
    const marked = siblings.filter((text) => mark.test(text));
    return marked.length < siblings.length ? marked : [];
  });
}

/** A list has no sign or capital, but it can have two kinds of comma. */
const withLatinComma = (list: readonly string[]): string[] =>
  list.some((text) => /[،、，፣]/.test(text)) ? list.filter((text) => text.includes(",")) : [];

function oddMarks({ units, relative, list }: Wording): string[] {
  const tables = [units.long, relative.past, relative.future];
  const siblings = tables.map((table) => patternTexts(table.slice(0, QUARTERS)));
  return [...siblings.flatMap(withOddMarks), ...withLatinComma(list)];
}

const MOST_ODD_FRAMES = 2;

/** The one or two patterns of a tense that lack the word with which all the others start, or end. */
function oddFrames({ relative }: Wording): string[] {
  return TENSES.flatMap((tense) => {
    const siblings = patternTexts(relative[tense].slice(0, QUARTERS));
    return [/^[^\s{]+/, /[^\s}]+$/].flatMap((edge) => {
      const wordAt = (text: string) => edge.exec(text)?.[0];
      const frames = new Set(siblings.map(wordAt).filter((word) => /\p{L}/u.test(word ?? "")));
      return [...frames]
        .map((frame) => siblings.filter((text) => wordAt(text) !== frame))
        .filter((odd) => odd.length <= MOST_ODD_FRAMES)
        .flat();
    });
  });
}

export function findSuspects(wording: Wording): Finding[] {
  const named = (check: Finding["check"], patterns: string[]) =>
    [...new Set(patterns)].map((pattern) => ({ check, pattern }));
  return [
    ...named("abbreviation", abbreviations(wording)),
    ...named("mark", oddMarks(wording)),
    ...named("frame", oddFrames(wording)),
  ];
}
