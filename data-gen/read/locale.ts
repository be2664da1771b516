import type { LocaleData } from "../../src/locale/locale.js";
import type { RelativeData } from "../../src/locale/relative.js";
import { withCompactUnits } from "../wording/compact-units.js";
import type { RelativeByWidth } from "../wording/mend-relative.js";
import { relativeWordingOf } from "../wording/relative.js";
import { spellingsOf } from "../wording/spellings.js";
import { dateFields, languageOf, localeFile } from "./cldr.js";
import { type RecordedSymbols, withRecorded } from "./foreign-symbols.js";
import { type Lists, readLists, withUsualConjunctions } from "./lists.js";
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
  const lists = readLists(localeFile(tag, "listPatterns"), languageOf(tag));
  const clock = readClock(units);
  const dataIn = (grammaticalCase?: string): LocaleData => {
    const data = {
      plural,
      units: readUnits(units, grammaticalCase),
      lists: withUsualConjunctions(lists),
      ...clock,
      numbers,
    };
    return { ...data, units: withCompactUnits(tag, data) };
  };
  const data = dataIn();
  rootRelative ??= readRelative(dateFields("und"));
  const relative = relativeWordingOf(tag, readRelative(dateFields(tag)), rootRelative, data);
  const spellings = spellingsOf(tag, data, relative);
  return {
    pluralKey: pluralKey(tag),
    units: data.units,
    lists,
    ...clock,
    numbers: numbers.map(withoutRootSymbols) as typeof numbers,
    ...(foreignSymbols.length && { foreignSymbols }),
    ...(spellings && { spellings }),
    relative,
    rangeSymbols: Object.fromEntries(
      numbers.map(({ system }) => [system, readRangeSymbols(numbersFile, system)]),
    ),
    cases: Object.fromEntries(readCaseNames(units).map((name) => [name, dataIn(name).units])),
  };
}
