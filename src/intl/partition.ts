// https://tc39.es/ecma402/#sec-partitiondurationformatpattern

import { fitZeros, toDecimal, truncate } from "../decimal/decimal.js";
import { foldInto } from "../duration/clock.js";
import { type Duration, isNonZero, type Magnitude } from "../duration/fields.js";
import { createPrinter, type PartLists } from "../duration/printer.js";
import { ROOT_SYMBOLS, type UnitForms, type Width } from "../locale/locale.js";
import { HOURS, MINUTES, SECONDS, UNIT_COUNT } from "../locale/units.js";
import type { ResolvedLocale } from "./negotiate.js";
import type { UnitOptions } from "./unit-options.js";

/** Prints a duration that has all ten fields. */
export type Partition = (duration: Duration, parts?: PartLists) => string;

/** Decides which fields the standard shows, and hands them to the shared printer. */
export const createPartition = ({ data, symbols }: ResolvedLocale, options: UnitOptions): Partition => {
  const { style, styles, showsZero, firstNumeric, fractionalDigits } = options;
  const printer = createPrinter(
    data,
    symbols,
    styles.slice(0, firstNumeric).map((width, unit) => data.units[width as Width][unit] as UnitForms),
    data.lists.unit[style === "digital" ? "short" : style],
    symbols.time || ROOT_SYMBOLS.time,
  );
  const hasFraction = firstNumeric < UNIT_COUNT;
  const last = Math.max(firstNumeric - 1, SECONDS);

  return (duration, parts) => {
    const { counts } = duration;
    let end = UNIT_COUNT - 1;
    while (end > last && !counts[end]) end--;
    counts.length = end + 1;
    if (end > last) foldInto(counts, last);

    for (let unit = 0; unit <= last; unit++) {
      const value = counts[unit];
      if (!showsZero[unit] && !(value && isNonZero(value))) counts[unit] = undefined;
    }
    const smallest = counts[last] as Magnitude | undefined;
    if (hasFraction && smallest !== undefined && (fractionalDigits || typeof smallest === "string")) {
      const cut = truncate(toDecimal(smallest), fractionalDigits ?? 9);
      counts[last] = fitZeros(cut, fractionalDigits || 0);
    }
    if (firstNumeric === HOURS && counts[HOURS] !== undefined && smallest !== undefined)
      counts[MINUTES] ||= 0;

    // Only the first numeric unit can have one digit, so a clock that starts later has two.
    const padClock = styles[firstNumeric] === "2-digit" || counts[firstNumeric] === undefined;
    return printer.print(duration, firstNumeric, padClock, parts);
  };
};
