// Whether a unit's text would be read as another unit, by our parser or by a person.

import type { LocaleData } from "../../src/locale/locale.js";
import { DurationParser } from "../../src/parse/duration-parser.js";
import type { DurationParseError } from "../../src/parse/errors.js";
import { LATIN } from "../../src/parse/vocabulary.js";
import { FIELDS, MINUTES, SECONDS, type Unit } from "../../src/units/unit.js";

/** What the parser makes of a pattern with a number in it: the name of one field, or why it is refused. */
export type Reader = (pattern: string) => string;

export function readerOf(data: LocaleData): Reader {
  const parser = new DurationParser({ tag: "", data });
  return (pattern) => {
    try {
      return Object.keys(parser.parse(pattern.replace("{0}", "5"))).join();
    } catch (error) {
      return (error as DurationParseError).reason;
    }
  };
}

/** A pattern's word, without what no reader heeds: Czech's "5 m." and German's "5 M" are both "m". */
export const bareWord = (pattern: string): string => pattern.replace(/\{0\}|[\s.]/g, "").toLowerCase();

/** The letters that everyone writes for minutes and seconds. The last two are Cyrillic. */
const USUAL_LETTERS: Record<string, Unit | undefined> = { m: MINUTES, м: MINUTES, с: SECONDS };

/** The unit that a word is the usual abbreviation of, or -1. */
export const usualUnitOf = (word: string): number =>
  USUAL_LETTERS[word] ?? LATIN.findIndex((words) => words.split(" ").includes(word));

export function readsAsAnother(pattern: string, unit: Unit, read: Reader): boolean {
  const units = [usualUnitOf(bareWord(pattern)), (FIELDS as readonly string[]).indexOf(read(pattern))];
  return units.some((other) => other >= 0 && other !== unit);
}
