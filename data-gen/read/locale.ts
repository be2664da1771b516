import type { LocaleData } from "../../src/locale/locale.js";
import type { RelativeData } from "../../src/locale/relative.js";
import { withCompactList, withCompactUnits } from "../wording/compact-units.js";
import { derivedCases } from "../wording/derived-cases.js";
import { withDigitalUnits } from "../wording/digital-units.js";
import type { RelativeByWidth } from "../wording/mend-relative.js";
import { relativeWordingOf } from "../wording/relative.js";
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

/** All that a locale prints. Its `spellings` come later, from reading/spellings.ts. */
export function readLocale(tag: string, recorded: RecordedSymbols): LocaleSource {
  const units = localeFile(tag, "units");
  const numbersFile = localeFile(tag, "numbers");
  const { numbers, foreignSymbols } = withRecorded(tag, readNumbers(numbersFile), recorded);
  const plural = readRule(pluralKey(tag)) as LocaleData["plural"];
  const lists = readLists(localeFile(tag, "listPatterns"), languageOf(tag));
  const clock = readClock(units);
  const dataWith = (tables: LocaleData["units"]): LocaleData => {
    const data = {
      plural,
      units: tables,
      lists: withUsualConjunctions(lists),
      ...clock,
      numbers,
    };
    return { ...data, units: withDigitalUnits(withCompactUnits(tag, data)) };
  };
  const data = dataWith(readUnits(units));
  rootRelative ??= readRelative(dateFields("und"));
  const relative = relativeWordingOf(tag, readRelative(dateFields(tag)), rootRelative, data);
  // CLDR's own forms come last, so they are taken once it has them.
  const cases = [
    ...derivedCases(tag, data.units, relative),
    ...readCaseNames(units).map((name) => [name, readUnits(units, name)] as const),
  ];
  return {
    pluralKey: pluralKey(tag),
    units: data.units,
    lists: withCompactList(lists, data),
    ...clock,
    numbers: numbers.map(withoutRootSymbols) as typeof numbers,
    ...(foreignSymbols.length && { foreignSymbols }),
    relative,
    rangeSymbols: Object.fromEntries(
      numbers.map(({ system }) => [system, readRangeSymbols(numbersFile, system)]),
    ),
    cases: Object.fromEntries(cases.map(([name, tables]) => [name, dataWith(tables).units])),
  };
}
