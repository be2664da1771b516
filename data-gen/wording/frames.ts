// CLDR has relative patterns for one unit only. Several can share the words that all of a tense's
// patterns start and end with: "vor {0} Tagen" is the frame "vor _" around the phrase "{0} Tagen".

import type { UnitForms, UnitPattern } from "../../src/locale/locale.js";
import type { Tense } from "../../src/locale/relative.js";

/**
 * A frame can exist and read badly, as where a suffix repeats, so only these languages get one.
 * A language model chose them by reading the results; no native speaker has checked them.
 */
export const FRAMED_LANGUAGES =
  "af ar be bg bs ca cs da de el en es et fi fr gl hi hr id is it ja ko lt lv mk ms nb nl no pl pt ro ru sk sl sq sr sv tr uk vi yue zh".split(
    " ",
  );

/** Their frames need not end at a space, and their units are joined without "and". */
export const UNSPACED_LANGUAGES = ["ja", "ko", "yue", "zh"];

/** The longest run of tokens that all the lists start with, short of a number or a list's last token. */
function commonStart(lists: readonly string[][]): string[] {
  const [first = []] = lists;
  const end = first.findIndex(
    (token, index) =>
      token.includes("{0}") || lists.some((list) => list[index] !== token || index === list.length - 1),
  );
  return first.slice(0, end);
}

export type Frame = readonly [before: string, after: string];

/** Whether a tense's frame is made of words, and not of a sign or of nothing. */
export const hasFrameOfWords = ({ before, after }: Tense): boolean => /\p{L}/u.test(before + after);

/** A tense's frame, or `undefined` where it has no sound one. */
export function findFrame(units: readonly UnitForms[], unspaced: boolean): Frame | undefined {
  const byUnit = units.map((forms) => Object.values(forms).map((pattern) => pattern.join("{0}")));
  const patterns = byUnit.flat();
  // With their signs set apart, the past and the future have the same phrases, which are then stored once.
  const sign = ["-", "+"].find((sign) =>
    patterns.every((text) => /^.\{0\}\s*\S+$/.test(text) && text[0] === sign),
  );
  if (sign) return [sign, ""];
  const tokensOf = (text: string): string[] => text.match(unspaced ? /\{0\}|./g : /\s+|\S+/g) ?? [];
  const start = commonStart(patterns.map(tokensOf)).join("");
  const end = commonStart(patterns.map((text) => tokensOf(text).reverse()))
    .reverse()
    .join("");
  if (!/\p{L}/u.test(start + end)) return undefined;

  // Words that only some patterns have are a second frame, which would stand inside the list.
  const phrases = byUnit.map((texts) =>
    texts.map((text) => text.slice(start.length, text.length - end.length)),
  );
  const startsWithWords = phrases.flat().some((phrase) => phrase.indexOf("{0}") > 0);
  const lastWords = phrases.flatMap((texts) => [
    ...new Set(texts.flatMap((text) => /\{0\}\s*\S+\s+(\S+)$/.exec(text)?.[1] ?? [])),
  ]);
  return startsWithWords || new Set(lastWords).size < lastWords.length ? undefined : [start, end];
}

/** A unit's phrases: its patterns without the frame. */
export function withoutFrame(forms: UnitForms, [before, after]: Frame): UnitForms {
  const phraseOf = (pattern: UnitPattern) =>
    pattern
      .join("{0}")
      .slice(before.length, -after.length || undefined)
      .split("{0}");
  return Object.fromEntries(
    Object.entries(forms).map(([form, pattern]) => [form, phraseOf(pattern)]),
  ) as unknown as UnitForms;
}
