import { reject, rejectValue } from "../check/errors.js";
import { dataOf, type Locale } from "../locale/locale.js";

/** Checks an app's list of locales, and returns the first. */
export const checkLocales = <Choice extends Locale>(locales: readonly Choice[]): Choice => {
  if (!Array.isArray(locales)) reject("locales", "an array of imported locales", locales);
  locales.forEach(dataOf);
  return locales[0] || rejectValue("The count of locales", "at least 1", 0);
};
