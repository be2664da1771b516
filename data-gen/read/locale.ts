import type { LocaleData } from "../../src/locale/locale.js";
import { languageOf, localeFile } from "./cldr.js";
import { type RecordedSymbols, withRecorded } from "./foreign-symbols.js";
import { type Lists, readLists } from "./lists.js";
import { readNumbers, withoutRootSymbols } from "./numbers.js";
import { pluralKey } from "./plurals.js";
import { readCaseNames, readClock, readUnits } from "./units.js";

/** Everything that is generated for one locale. */
export interface LocaleSource extends Omit<LocaleData, "plural" | "lists"> {
  readonly pluralKey: string;
  readonly lists: Lists;
  /** Unit patterns, by grammatical case. */
  readonly cases: Record<string, LocaleData["units"]>;
}

export function readLocale(tag: string, recorded: RecordedSymbols): LocaleSource {
  const units = localeFile(tag, "units");
  const { numbers, foreignSymbols } = withRecorded(tag, readNumbers(localeFile(tag, "numbers")), recorded);
  return {
    pluralKey: pluralKey(tag),
    units: readUnits(units),
    lists: readLists(localeFile(tag, "listPatterns"), languageOf(tag)),
    clock: readClock(units),
    numbers: numbers.map(withoutRootSymbols) as typeof numbers,
    ...(foreignSymbols.length && { foreignSymbols }),
    cases: Object.fromEntries(readCaseNames(units).map((name) => [name, readUnits(units, name)])),
  };
}
