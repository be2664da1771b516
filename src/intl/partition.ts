// https://tc39.es/ecma402/#sec-partitiondurationformatpattern

import { fitZeros, truncate } from "../decimal/decimal.js";
import { type Duration, fold } from "../duration/duration.js";
import { arrange, type Layout, type Printer } from "../duration/layout.js";
import { ROOT_SYMBOLS, type UnitForms, type Width } from "../locale/locale.js";
import { HOURS, MINUTES, SECONDS, smallestOf, UNIT_COUNT } from "../locale/units.js";
import type { ResolvedLocale } from "./negotiate.js";
import type { UnitOptions } from "./unit-options.js";

/** One formatter's internal slots. */
export interface Settings extends Printer {
  readonly locale: string;
  readonly options: UnitOptions;
}

export const createSettings = ({ tag, data, symbols }: ResolvedLocale, options: UnitOptions): Settings => ({
  data,
  symbols,
  units: options.styles
    .slice(0, options.firstNumeric)
    .map((width, unit) => data.units[width as Width][unit] as UnitForms),
  list: data.lists.unit[options.style === "digital" ? "short" : options.style],
  separator: symbols.time || ROOT_SYMBOLS.time,
  layouts: {},
  texts: {},
  textCount: 0,
  locale: tag,
  options,
});

/** Makes the numeric fields below a second a fraction of the last other one, and cuts it off. */
export const roundRecord = (record: Duration, { firstNumeric, fractionalDigits }: UnitOptions): Duration => {
  const last = firstNumeric > SECONDS ? firstNumeric - 1 : SECONDS;
  const { nonZero } = record;
  if (firstNumeric === UNIT_COUNT || !(fractionalDigits || nonZero >> last > 1)) return record;
  const values = record.values.slice();
  const value = fold(values, last, smallestOf(nonZero));
  values[last] = fitZeros(truncate(value, fractionalDigits ?? 9), fractionalDigits || 0);
  return {
    negative: record.negative,
    given: (2 << last) - 1,
    // The standard shows a field that is zero only since it was cut off.
    nonZero: (nonZero % (1 << last)) | (nonZero >> last && 1 << last),
    values,
  };
};

/** Chooses the fields that the standard shows. */
export const layOutRecord = ({ negative, nonZero }: Duration, settings: Settings): Layout => {
  const { styles, showsZero, firstNumeric } = settings.options;
  let shown = nonZero | showsZero;
  if (firstNumeric === HOURS && (shown >> HOURS) & 1 && shown >> SECONDS) shown |= 1 << MINUTES;
  const numeric = shown >> firstNumeric;
  // Only the first numeric unit can have one digit, so a clock that starts later has two.
  const padClock = styles[firstNumeric] === "2-digit" || !(numeric & 1);
  return arrange(settings, shown, numeric << firstNumeric, padClock, negative ? "minusSign" : undefined);
};
