import { type Numeric, readDecimal } from "../decimal/read.js";
import { dataOf, type Locale, type PluralCategory } from "./locale.js";
import { pluralOf } from "./plural.js";

/**
 * The CLDR plural form of a value. The trailing zeros of a string count, and the sign does not.
 * NaN and the infinities are `other`, as in ICU.
 * @example
 * pluralCategory(1, en); // "one"
 * pluralCategory("1.0", en); // "other"
 */
export const pluralCategory = (value: Numeric, locale: Locale): PluralCategory => {
  const data = dataOf(locale);
  if (typeof value === "number" && !isFinite(value)) return "other";
  return pluralOf(data, readDecimal("value", value).magnitude);
};
