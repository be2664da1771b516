// https://tc39.es/ecma402/#sec-partitiondurationformatpattern

import { fitZeros, truncate } from "../decimal/decimal.js";
import { type Duration, withSmallerFields } from "../fields/duration.js";
import { ROOT_SYMBOLS } from "../locale/locale.js";
import type { FieldChoice, Wording } from "../print/layout.js";
import { createPrintCache, type Printer } from "../print/print.js";
import { HOURS, MINUTES, mapUnits, SECONDS } from "../units/unit.js";
import {
  ALL_UNITS,
  hasUnit,
  intersection,
  largestOf,
  mergeInto,
  smallerThan,
  smallestOf,
  union,
  unitsFrom,
  unitsThrough,
  withUnit,
} from "../units/unit-set.js";
import type { ResolvedLocale } from "./negotiate.js";
import { isNumericStyle, type UnitOptions } from "./unit-options.js";

/** One formatter's internal slots. */
export interface DurationFormatSlots {
  readonly locale: string;
  readonly options: UnitOptions;
  readonly printer: Printer;
}

/** Chooses the fields that the standard shows. */
const chooseStandardFields = ({ negative, nonZero }: Duration, options: UnitOptions): FieldChoice => {
  const { styles, showsZero, numericUnits } = options;
  const wanted = union(nonZero, showsZero);
  // FormatNumericUnits: between numeric hours and seconds, the minutes are always shown.
  const hasNumericHours = hasUnit(intersection(wanted, numericUnits), HOURS);
  const shown = hasNumericHours && unitsFrom(wanted, SECONDS) ? withUnit(wanted, MINUTES) : wanted;
  const clockUnits = intersection(shown, numericUnits);
  return {
    shown,
    clockUnits,
    padsClock: !!clockUnits && styles[largestOf(clockUnits)] === "2-digit",
    sign: negative ? "minusSign" : undefined,
  };
};

export const createSlots = (
  { tag, data, symbols }: ResolvedLocale,
  options: UnitOptions,
): DurationFormatSlots => {
  const wording: Wording = {
    data,
    symbols,
    patterns: mapUnits((unit) => {
      const style = options.styles[unit];
      return isNumericStyle(style) ? undefined : data.units[style][unit];
    }),
    list: data.lists.unit[options.style === "digital" ? "short" : options.style],
    clockSeparator: symbols.time || ROOT_SYMBOLS.time,
  };
  return {
    locale: tag,
    options,
    printer: {
      wording,
      chooseFields: (record) => chooseStandardFields(record, options),
      cache: createPrintCache(),
    },
  };
};

/** Makes the numeric fields below a second a fraction of the field before them, and cuts it off. */
export const roundRecord = (
  record: Duration,
  { unitWithFraction, fractionalDigits }: UnitOptions,
): Duration => {
  const { nonZero } = record;
  if (unitWithFraction === undefined || !(fractionalDigits || smallerThan(nonZero, unitWithFraction)))
    return record;
  const values = record.values.slice();
  const value = withSmallerFields(values, unitWithFraction, smallestOf(nonZero));
  values[unitWithFraction] = fitZeros(truncate(value, fractionalDigits ?? 9), fractionalDigits || 0);
  return {
    negative: record.negative,
    given: unitsThrough(ALL_UNITS, unitWithFraction),
    // The standard shows a field that is zero only because its fraction was cut off.
    nonZero: mergeInto(nonZero, unitWithFraction),
    values,
  };
};
