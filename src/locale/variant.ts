import {
  dataOf,
  type GeneratedLocale,
  type ListPattern,
  type Locale,
  type UnitTable,
  type Width,
} from "./locale.js";
import type { GeneratedRelativeLocale } from "./relative.js";

type ByWidth<Value> = { readonly [Key in Width]?: Value };

const overlay = <Value>(
  base: Readonly<Record<Width, Value>>,
  changes: ByWidth<Value>,
): Record<Width, Value> => ({
  long: changes.long || base.long,
  short: changes.short || base.short,
  narrow: changes.narrow || base.narrow,
});

/** A locale like another, but for the unit patterns and unit lists of some widths. */
export const variantOf = (
  locale: Locale,
  units: ByWidth<UnitTable>,
  unitLists: ByWidth<ListPattern> = {},
): GeneratedLocale & { readonly relativeData: unknown } => {
  const base = dataOf(locale);
  const { tag, likely, hints, relativeData } = locale as GeneratedRelativeLocale;
  return {
    tag,
    likely,
    hints,
    relativeData,
    data: {
      plural: base.plural,
      units: overlay(base.units, units),
      lists: { unit: overlay(base.lists.unit, unitLists), and: base.lists.and },
      clockPattern: base.clockPattern,
      numbers: base.numbers,
      foreignSymbols: base.foreignSymbols,
    },
  };
};

/** A locale's unit patterns in one width. */
export const unitsOf = (locale: Locale, width: Width): UnitTable => dataOf(locale).units[width];
