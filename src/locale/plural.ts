import type { Decimal } from "../decimal/decimal.js";
import type { LocaleData, PluralCategory } from "./locale.js";

/** The plural form for exactly these digits. */
export const pluralOf = (data: LocaleData, value: Decimal): PluralCategory => {
  // The rules compare doubles, to which 1.000…01 is 1. None looks further than six digits from
  // either end of a number's parts, so long values are shortened without changing their form.
  return data.plural(
    value.length > 15 ? value.replace(/^\d+(\d{6})/, "1$1").replace(/(0{6})0+|(9{6})9+/g, "$1$2") : value,
  );
};
