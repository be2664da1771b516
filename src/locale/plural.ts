import type { Decimal } from "../decimal/decimal.js";
import type { LocaleData, PluralCategory } from "./locale.js";

/**
 * A shorter number with the same plural form. The rules compare doubles, which lose the last digits of
 * a long number. No rule looks further than six digits from the end of the integer or of the fraction.
 */
const shorten = (value: Decimal): Decimal =>
  value
    // One digit stands for the start of a long integer.
    .replace(/^\d+(\d{6})/, "1$1")
    .replace(/0{7,}/g, "000000")
    // And one for the start of a long fraction.
    .replace(/\.0*[1-9]\d*(\d\d[1-9]0*)$/, ".5$1");

/** The plural form for exactly these digits. */
export const pluralOf = (data: LocaleData, value: Decimal): PluralCategory =>
  data.plural(value.length > 15 ? shorten(value) : value);
