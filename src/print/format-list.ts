import { reject } from "../check/errors.js";
import { checkObject } from "../check/objects.js";
import { readOption } from "../check/options.js";
import { dataOf, type Locale, TEXT_STYLES, type TextStyle } from "../locale/locale.js";
import { listOf } from "../locale/styles.js";
import { joinList } from "./join-list.js";

/**
 * The options of `formatList`.
 * @example
 * const options: ListOptions = { type: "and", width: "short" };
 * formatList(["a", "b", "c"], en, options); // "a, b, & c"
 */
export interface ListOptions {
  /** `unit` is the list for measures, and `and` is CLDR's standard list. Defaults to `unit`. */
  type?: "unit" | "and" | undefined;
  /** How much room the separators take. Defaults to `long`. */
  width?: TextStyle | undefined;
}

/**
 * Joins strings as the locale does. Items stay text, whatever they contain.
 * @example
 * formatList(["a", "b", "c"], en, { type: "and" }); // "a, b, and c"
 */
export const formatList = (items: readonly string[], locale: Locale, options: ListOptions = {}): string => {
  const data = dataOf(locale);
  checkObject("options", options);
  if (!Array.isArray(items)) reject("items", "an array of strings", items);
  for (let index = 0; index < items.length; index++) {
    if (typeof items[index] !== "string") reject(`items[${index}]`, "a string", items[index]);
  }
  const type = readOption(options, "type", ["unit", "and"] as const) || "unit";
  return joinList(items, listOf(data, type, readOption(options, "width", TEXT_STYLES) || "long"));
};
