import { dataOf, type Locale, type UnitForms } from "../locale/locale.js";
import type { GeneratedRelativeLocale, Tense } from "../locale/relative.js";
import { isSigned, singleUnitsOf } from "../locale/tense.js";

/** What CLDR's root has for each unit from years to seconds. A language without words of its own inherits them. */
const ROOT_UNITS = ["y", "m", "w", "d", "h", "min", "s"];

/**
 * Whether a locale's long style has the language's own words from years to seconds: for durations, and for
 * relative time too if the locale carries it.
 * @example
 * hasWords(de); // true
 */
export const hasWords = (locale: Locale): boolean => {
  const units = dataOf(locale).units.long;
  const relative = (locale as Partial<GeneratedRelativeLocale>).relativeData?.long;
  const isRoot = (forms: UnitForms, unit: number): boolean => forms.other.join("") === ` ${ROOT_UNITS[unit]}`;
  const lacksWords = (tense: Tense): boolean =>
    singleUnitsOf(tense).some(({ other }) => isSigned(other.join("{0}")));
  return !units.some(isRoot) && !(relative && [relative.past, relative.future].some(lacksWords));
};
