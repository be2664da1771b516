// From CLDR's relative patterns to the wording of each style.

import { isDeepStrictEqual } from "node:util";
import type { LocaleData, TextStyle, UnitForms } from "../../src/locale/locale.js";
import { QUARTERS, type RelativeData, type RelativeWording, type Tense } from "../../src/locale/relative.js";
import { mapPatterns, patternTexts } from "../../src/locale/tense.js";
import { languageOf } from "../read/cldr.js";
import { compactPatterns } from "./compact-relative.js";
import { FRAMED_LANGUAGES, findFrame, hasFrameOfWords, UNSPACED_LANGUAGES, withoutFrame } from "./frames.js";
import {
  distinctWords,
  findRelativeClash,
  mendPatterns,
  nearestWidths,
  type RelativeByWidth,
  type RelativePatterns,
} from "./mend-relative.js";

/** Hebrew says "an hour (1) ago", since the same form serves half an hour. A whole count needs no such digit. */
const withoutBracketedDigit = (forms: UnitForms): UnitForms => ({
  ...mapPatterns(forms, (text) => text.replace(/ ?\(\{0\}\)/, "")),
  other: forms.other,
});

function tenseOf(patterns: readonly UnitForms[], unspaced: boolean): Tense {
  const frame = findFrame(patterns.slice(0, QUARTERS), unspaced) ?? ["", ""];
  const units = patterns.slice(0, QUARTERS).map((forms) => withoutFrame(forms, frame));
  const wholeCountUnits = units.map(withoutBracketedDigit);
  return {
    before: frame[0],
    after: frame[1],
    units,
    ...(!isDeepStrictEqual(wholeCountUnits, units) && { wholeCountUnits }),
    quarter: patterns[QUARTERS] as UnitForms,
  };
}

/** A locale's relative wording in every style. It stops if two amounts of one style would print alike. */
export function relativeWordingOf(
  tag: string,
  cldr: RelativeByWidth,
  root: RelativeByWidth,
  data: LocaleData,
): RelativeData {
  const { plural } = data;
  const language = languageOf(tag);
  const unspaced = UNSPACED_LANGUAGES.includes(language);
  const mended = mendPatterns(tag, cldr, root, plural);

  const wordingOf = (style: TextStyle, patterns: RelativePatterns): RelativeWording => {
    const { words } = patterns;
    const forWholeCounts = {
      past: patterns.past.map(withoutBracketedDigit),
      future: patterns.future.map(withoutBracketedDigit),
      words,
    };
    const clash = findRelativeClash(patterns, plural) ?? findRelativeClash(forWholeCounts, plural);
    if (clash) throw new Error(`${tag}: two amounts of ${style} relative time are "${clash[2]}"`);

    const [past, future] = [tenseOf(patterns.past, unspaced), tenseOf(patterns.future, unspaced)];
    const others = nearestWidths(style === "compact" ? "narrow" : style).map((width) => cldr[width].words);
    const distinct = distinctWords(words, others);
    const joins = FRAMED_LANGUAGES.includes(language) && [past, future].every(hasFrameOfWords);
    // After Arabic's word for "two hours", a space alone would not show where the next unit begins.
    const lacksNumber = patternTexts([...past.units, ...future.units]).some((text) => !text.includes("{0}"));
    const keepsConjunction = style === "long" ? !unspaced : style === "compact" && lacksNumber;
    return {
      past,
      future,
      words,
      ...(!isDeepStrictEqual(distinct, words) && { distinctWords: distinct }),
      ...(joins && { list: keepsConjunction ? "and" : "unit" }),
    };
  };

  const narrow = wordingOf("narrow", mended.narrow);
  const compact = wordingOf("compact", compactPatterns(tag, mended, data));
  return {
    long: wordingOf("long", mended.long),
    short: wordingOf("short", mended.short),
    narrow,
    ...(!isDeepStrictEqual(compact, narrow) && { compact }),
  };
}
