import type { LocaleData } from "../../src/locale/locale.js";
import type { RelativeData } from "../../src/locale/relative.js";
import { withCompactUnits } from "../wording/compact-units.js";
import type { RelativeByWidth } from "../wording/mend-relative.js";
import { relativeWordingOf } from "../wording/relative.js";
import { dateFields, languageOf, localeFile } from "./cldr.js";
import { type RecordedSymbols, withRecorded } from "./foreign-symbols.js";
import { type Lists, readLists } from "./lists.js";
import { readNumbers, withoutRootSymbols } from "./numbers.js";
import { pluralKey, readRule } from "./plurals.js";
import { type RangeSymbols, readRangeSymbols } from "./ranges.js";
import { readRelative } from "./relative.js";
import { readCaseNames, readClock, readUnits } from "./units.js";

/** Everything that is generated for one locale. */
export interface LocaleSource extends Omit<LocaleData, "plural" | "lists"> {
  readonly pluralKey: string;
  readonly lists: Lists;
  readonly relative: RelativeData;
  /** By numbering system. */
  readonly rangeSymbols: Record<string, RangeSymbols>;
  /** Unit patterns, by grammatical case. */
  readonly cases: Record<string, LocaleData["units"]>;
}

let rootRelative: RelativeByWidth | undefined;

export function readLocale(tag: string, recorded: RecordedSymbols): LocaleSource {
  const units = localeFile(tag, "units");
  const numbersFile = localeFile(tag, "numbers");
  const { numbers, foreignSymbols } = withRecorded(tag, readNumbers(numbersFile), recorded);
  const plural = readRule(pluralKey(tag)) as LocaleData["plural"];
  const unitsIn = (grammaticalCase?: string) =>
    withCompactUnits(tag, readUnits(units, grammaticalCase), plural);
  rootRelative ??= readRelative(dateFields("und"));
  return {
    pluralKey: pluralKey(tag),
    units: unitsIn(),
    lists: readLists(localeFile(tag, "listPatterns"), languageOf(tag)),
    clockPattern: readClock(units),
    numbers: numbers.map(withoutRootSymbols) as typeof numbers,
    ...(foreignSymbols.length && { foreignSymbols }),
    relative: relativeWordingOf(tag, readRelative(dateFields(tag)), rootRelative, plural),
    rangeSymbols: Object.fromEntries(
      numbers.map(({ system }) => [system, readRangeSymbols(numbersFile, system)]),
    ),
    cases: Object.fromEntries(readCaseNames(units).map((name) => [name, unitsIn(name)])),
  };
}
