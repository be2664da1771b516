import type { Decimal } from "../decimal/decimal.js";
import type { LocaleData, PluralCategory } from "./locale.js";

/** The plural form for exactly these digits. */
export const pluralOf = (data: LocaleData, value: Decimal): PluralCategory => {
  // The rules compare doubles, which lose the ends of long numbers. None looks further than six
  // digits from the end of either part, so what comes before that is shortened to one digit.
  return data.plural(
    value.length > 15
      ? value
          .replace(/^\d+(\d{6})/, "1$1")
          .replace(/0{7,}/g, "000000")
          .replace(/\.0*[1-9]\d*(\d\d[1-9]0*)$/, ".5$1")
      : value,
  );
};
