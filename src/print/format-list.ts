import { reject } from "../check/errors.js";
import { checkObject } from "../check/objects.js";
import { readOption } from "../check/options.js";
import { dataOf, type Locale, WIDTHS, type Width } from "../locale/locale.js";
import { joinList } from "./join-list.js";

/**
 * The options of `formatList`.
 * @example
 * const options: ListOptions = { type: "and", width: "short" };
 * formatList(["a", "b", "c"], en, options); // "a, b, & c"
 */
export interface ListOptions {
  /** `unit`, the default, is the list for measures; `and` is CLDR's standard list. */
  type?: "unit" | "and" | undefined;
  /** Defaults to `long`. */
  width?: Width | undefined;
}

/**
 * Joins strings as the locale does. Items stay text, whatever they contain.
 * @example
 * formatList(["a", "b", "c"], en, { type: "and" }); // "a, b, and c"
 */
export const formatList = (items: readonly string[], locale: Locale, options: ListOptions = {}): string => {
  const { lists } = dataOf(locale);
  checkObject("options", options);
  if (!Array.isArray(items)) reject("items", "an array of strings", items);
  for (let index = 0; index < items.length; index++) {
    if (typeof items[index] !== "string") reject(`items[${index}]`, "a string", items[index]);
  }
  const type = readOption(options, "type", ["unit", "and"] as const) || "unit";
  return joinList(items, lists[type][readOption(options, "width", WIDTHS) || "long"]);
};
