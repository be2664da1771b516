import {
  dataOf,
  type GeneratedLocale,
  type ListPattern,
  type Locale,
  type TextStyle,
  type UnitChanges,
  type UnitTable,
} from "./locale.js";
import type { GeneratedRelativeLocale, RelativeData } from "./relative.js";
import { listOf, unitTableOf } from "./styles.js";

type Changes<Item> = { readonly [Key in TextStyle]?: Item };

/** The styles are independent, so a change to the narrow one does not reach the compact one. */
export const overlay = <Item>(
  itemIn: (style: TextStyle) => Item,
  changes: Changes<Item>,
): Record<TextStyle, Item> => ({
  long: changes.long || itemIn("long"),
  short: changes.short || itemIn("short"),
  narrow: changes.narrow || itemIn("narrow"),
  compact: changes.compact || itemIn("compact"),
});

/** A locale's unit patterns in one style. */
export const unitsOf = (locale: Locale, style: TextStyle): UnitTable => unitTableOf(dataOf(locale), style);

/** A locale like another, but for the unit patterns and unit lists of some styles. */
export const variantOf = (
  locale: Locale,
  units: Changes<UnitTable> & { readonly digital?: UnitChanges },
  unitLists: Changes<ListPattern> = {},
): GeneratedLocale & { relativeData: RelativeData | undefined } => {
  const base = dataOf(locale);
  const { tag, likely, hints, relativeData } = locale as GeneratedRelativeLocale;
  const tables: Record<TextStyle, UnitTable> & { digital?: UnitChanges | undefined } = overlay(
    (style) => unitTableOf(base, style),
    units,
  );
  tables.digital = units.digital || base.units.digital;
  return {
    tag,
    likely,
    hints,
    relativeData,
    data: {
      plural: base.plural,
      units: tables,
      lists: { unit: overlay((style) => listOf(base, "unit", style), unitLists), and: base.lists.and },
      clockSeparator: base.clockSeparator,
      paddedClocks: base.paddedClocks,
      numbers: base.numbers,
      foreignSymbols: base.foreignSymbols,
      spellings: base.spellings,
      baseUnits: base.baseUnits || base.units,
    },
  };
};
