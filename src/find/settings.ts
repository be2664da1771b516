import { proseWords } from "../../generated/supplemental/prose-words.js";
import { readOption } from "../check/options.js";
import { dataOf, type Locale } from "../locale/locale.js";
import { cutGap } from "../parse/gaps.js";
import { type ParserOptions, type ParserSettings, readParserSettings, recordsOf } from "../parse/settings.js";
import { type Word, wordsIn } from "../parse/words.js";
import { patternFor } from "../print/pattern.js";
import { DAYS, HOURS, MINUTES, SECONDS } from "../units/unit.js";
import { setOf, type UnitSet } from "../units/unit-set.js";

/**
 * The options of `findDurations`.
 * @example
 * const options: FinderOptions = { oneLetterUnits: true };
 * findDurations("30m tea", en, options).length; // 1
 */
export interface FinderOptions extends ParserOptions {
  /** Also finds `30m` and `2d`, as chat commands and games write them. Defaults to `false`. */
  oneLetterUnits?: boolean | undefined;
}

/** A parser's settings that know the words of ranges too. */
export interface RangeSettings {
  readonly parser: ParserSettings;
  /** Whether the language writes `2、3分` for a range. */
  readonly hasNeighbours: boolean;
}

export interface FinderSettings extends RangeSettings {
  /** The units that a result may have. */
  readonly units: UnitSet;
  readonly oneLetterUnits: boolean;
  /** Whether the language's record lists its joiners and the parts of a unit. Without that, any word may be one. */
  readonly knowsJoiners: boolean;
  /** Whether it lists its words for "to". Without that, any word may be one. */
  readonly knowsRangeWords: boolean;
  /** In lower case: the numbers in words that may start a range whose other end has digits. */
  readonly smallNumbers: readonly string[];
  /** Whether the language writes a time of day with its word for hours. */
  readonly hoursTellTime: boolean;
  /** The long words for one and for many, of the units in which those differ. */
  readonly singulars: readonly Word[];
  readonly plurals: readonly Word[];
}

export const readRangeSettings = (locale: Locale, options: ParserOptions, isProse = false): RangeSettings => {
  dataOf(locale);
  const records = recordsOf(proseWords, locale);
  return {
    parser: readParserSettings(locale, options, records, isProse),
    hasNeighbours: records.some(({ roles }) => roles?.neighbours),
  };
};

export const readFinderSettings = (locale: Locale, options: FinderOptions): FinderSettings => {
  const { parser, hasNeighbours } = readRangeSettings(locale, options, true);
  const { units, plural } = dataOf(locale);
  const usualUnits = [DAYS, HOURS, MINUTES, SECONDS] as const;
  const wordsFor = (count: string): Word[] =>
    usualUnits.map(
      (unit) =>
        cutGap(patternFor(units.long[unit], plural(count)).join(""), true, parser).tokens[0]?.word as Word,
    );
  const records = recordsOf(proseWords, locale);
  const ones = wordsFor("1");
  const fives = wordsFor("5");
  return {
    parser,
    hasNeighbours,
    units: parser.units || setOf(usualUnits),
    oneLetterUnits: !!readOption(options, "oneLetterUnits", [false, true]),
    knowsJoiners: records.some(({ roles }) => roles?.parts),
    knowsRangeWords: records.some(({ roles }) => roles?.to),
    smallNumbers: wordsIn(records.map(({ smallNumbers = "" }) => smallNumbers).join("|")),
    hoursTellTime: records.some(({ hoursTellTime }) => hoursTellTime),
    singulars: ones.filter((word) => fives.indexOf(word) < 0),
    plurals: fives.filter((word) => ones.indexOf(word) < 0),
  };
};
