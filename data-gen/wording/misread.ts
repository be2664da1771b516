// Whether a unit's text would be read as another unit, by our parser or by a person.

import type { LocaleData } from "../../src/locale/locale.js";
import { DurationParser } from "../../src/parse/duration-parser.js";
import type { DurationParseError } from "../../src/parse/errors.js";
import { LATIN } from "../../src/parse/vocabulary.js";
import { FIELDS, MINUTES, type Unit } from "../../src/units/unit.js";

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

/** The unit that a word is the usual Latin abbreviation of. To a reader, `m` is minutes. */
function latinUnitOf(word: string): number {
  return word === "m" ? MINUTES : LATIN.findIndex((words) => words.split(" ").includes(word));
}

export function readsAsAnother(pattern: string, unit: Unit, read: Reader): boolean {
  const units = [latinUnitOf(bareWord(pattern)), (FIELDS as readonly string[]).indexOf(read(pattern))];
  return units.some((other) => other >= 0 && other !== unit);
}
