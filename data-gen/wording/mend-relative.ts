// In some locales CLDR prints the past as the future, or two units alike. This mends those patterns
// with the locale's own from another width, so that no word is invented.

import type { LocaleData } from "../../src/locale/locale.js";
import { type PluralCategory, type UnitForms, WIDTHS, type Width } from "../../src/locale/locale.js";
import type { Words } from "../../src/locale/relative.js";
import { patternFor } from "../../src/print/pattern.js";
import { ALL_COUNTS, type Clash, findClash, type Use, WHOLE_COUNTS } from "./alike.js";

export const TENSES = ["past", "future"] as const;
export type TenseName = (typeof TENSES)[number];

/** One width's whole patterns by unit, from years to seconds and then quarters, and its words. */
export interface RelativePatterns extends Readonly<Record<TenseName, readonly UnitForms[]>> {
  readonly words: Words;
}

export type RelativeByWidth = Readonly<Record<Width, RelativePatterns>>;

interface Place {
  readonly tense: TenseName;
  readonly unit: number;
}

/** By width: the others, nearest first. Of two that are equally near, the longer is the plainer. */
const NEAREST = { long: ["short", "narrow"], short: ["long", "narrow"], narrow: ["short", "long"] } as const;

export function findRelativeClash(
  patterns: RelativePatterns,
  plural: LocaleData["plural"],
  counts = WHOLE_COUNTS,
) {
  const entries = TENSES.flatMap((tense) =>
    patterns[tense].map((forms, unit) => [{ tense, unit }, forms] as const),
  );
  return findClash<Place>(entries, plural, counts);
}

const patternAt = (patterns: RelativePatterns, { key, category }: Use<Place>) =>
  patternFor(patterns[key.tense][key.unit] as UnitForms, category);

/** Whether no other unit or tense of a width has the same pattern. */
function isSound(patterns: RelativePatterns, use: Use<Place>): boolean {
  const text = patternAt(patterns, use).join("{0}");
  const all = TENSES.flatMap((tense) => patterns[tense]);
  return all.filter((forms) => patternFor(forms, use.category).join("{0}") === text).length === 1;
}

/** Of the past and the future, the faulty one is that whose other units share fewer words with the text. */
function faultyOf(patterns: RelativePatterns, [first, second, text]: Clash<Place>): Use<Place>[] {
  // Of two units, a reader may take the text for either, so neither keeps it.
  if (first.key.unit !== second.key.unit) return [first, second];
  const words = text.split(/[\s\d]+/).filter(Boolean);
  const likeness = ({ key }: Use<Place>) =>
    patterns[key.tense]
      .flatMap(({ other }) => other.join(" ").split(/\s+/))
      .filter((word) => words.includes(word)).length;
  return [likeness(first) <= likeness(second) ? first : second];
}

function replace(
  patterns: RelativePatterns,
  { key, category }: Use<Place>,
  source: RelativePatterns,
  categories: readonly PluralCategory[],
) {
  const own = patterns[key.tense][key.unit] as UnitForms;
  const spelledOut = categories.map(
    (form) => [form, patternAt(form === category ? source : patterns, { key, category: form })] as const,
  );
  const other = category === "other" ? patternAt(source, { key, category }) : own.other;
  const forms = {
    ...Object.fromEntries(spelledOut.filter(([, pattern]) => pattern.join("{0}") !== other.join("{0}"))),
    other,
  };
  return { ...patterns, [key.tense]: patterns[key.tense].with(key.unit, forms) };
}

/**
 * A locale's patterns, in which no two amounts of a width print alike. It stops if it cannot make them so.
 * @param root The root locale's patterns, which are signs such as "-3 Q". They serve where no width is sound.
 */
export function mendPatterns(
  tag: string,
  cldr: RelativeByWidth,
  root: RelativeByWidth,
  plural: LocaleData["plural"],
): RelativeByWidth {
  const categories = [...new Set(ALL_COUNTS.map(plural))];
  const mend = (width: Width): RelativePatterns => {
    let patterns = cldr[width];
    const replaced = new Set<string>();
    for (
      let clash = findRelativeClash(patterns, plural);
      clash;
      clash = findRelativeClash(patterns, plural)
    ) {
      for (const use of faultyOf(patterns, clash)) {
        if (replaced.has(JSON.stringify(use)))
          throw new Error(`${tag}: two amounts of ${width} relative time are "${clash[2]}"`);
        replaced.add(JSON.stringify(use));
        const sound = NEAREST[width].map((other) => cldr[other]).find((other) => isSound(other, use));
        patterns = replace(patterns, use, sound ?? root[width], categories);
      }
    }
    return patterns;
  };
  return Object.fromEntries(WIDTHS.map((width) => [width, mend(width)])) as RelativeByWidth;
}

/**
 * A width's words, of which no two are alike. A word that has a twin is taken from the nearest width
 * where it has none, or else left out, so that the number is printed.
 */
export function distinctWords(words: Words, others: readonly Words[]): Words {
  const isSingle = (all: Words, word: string | undefined) =>
    all.flatMap((byCount) => Object.values(byCount)).filter((other) => other === word).length === 1;
  return words.map((byCount, unit) =>
    Object.fromEntries(
      Object.keys(byCount).flatMap((count) => {
        const word = [words, ...others].find((all) => isSingle(all, all[unit]?.[count]))?.[unit]?.[count];
        return word && (word === byCount[count] || !words.some((own) => Object.values(own).includes(word)))
          ? [[count, word]]
          : [];
      }),
    ),
  );
}

export const nearestWidths = (width: Width): readonly Width[] => NEAREST[width];
