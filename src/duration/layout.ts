import { separatorAt, textAfter } from "../list/separators.js";
import type { ListPattern, LocaleData, NumberSymbols, Separator, UnitForms } from "../locale/locale.js";
import { type Unit, type UnitSet, unitsIn } from "../locale/units.js";
import type { Sign } from "../number/sign.js";
import type { Value } from "./duration.js";

/** The place of one field in the text. */
export interface Slot {
  readonly unit: Unit;
  /** What stands between it and the field before. */
  readonly separator: Separator;
  readonly sign: Sign | undefined;
  /** The unit's patterns. A clock's field has none. */
  readonly forms: UnitForms | undefined;
  readonly minIntegerDigits: number;
  /** The texts, separator included, that common values have had. Slots that write alike share them. */
  readonly texts: Record<Value, string | undefined>;
}

/** A duration's text with every choice made, but for the values. */
export interface Layout {
  readonly slots: readonly Slot[];
  readonly after: string;
}

/** The words and symbols of one formatter, and what it has made of them so far. */
export interface Printer {
  readonly data: LocaleData;
  readonly symbols: NumberSymbols;
  /** The patterns of each unit, which need not be of one width. */
  readonly units: readonly UnitForms[];
  readonly list: ListPattern;
  /** Between the fields of a clock. */
  readonly separator: string;
  /** Outside a clock. Defaults to 1. */
  minIntegerDigits?: number;
  readonly layouts: Record<number, Layout | undefined>;
  readonly texts: Record<string, Slot["texts"]>;
  textCount: number;
}

/**
 * Makes a list of the units shown, in which a clock is the last item.
 * @param padClock Whether the clock's first field has two digits, as the others do.
 * @param sign It stands with the first field.
 */
export const arrange = (
  printer: Printer,
  shown: UnitSet,
  clock: UnitSet,
  padClock: boolean,
  sign: Sign | undefined,
): Layout => {
  const last = unitsIn(shown & ~clock).length - (clock ? 0 : 1);
  const slots = unitsIn(shown).map((unit, index): Slot => {
    const forms = (clock >> unit) & 1 ? undefined : printer.units[unit];
    const minIntegerDigits = forms ? printer.minIntegerDigits || 1 : padClock || index > last ? 2 : 1;
    const separator = index > last ? printer.separator : separatorAt(printer.list, index, last);
    const ownSign = index ? undefined : sign;
    const style = [forms && unit, minIntegerDigits, ownSign, separator].join();
    // Engines index an array faster than an object, and it takes other keys as well.
    printer.texts[style] ||= [] as object as Slot["texts"];
    return { unit, separator, sign: ownSign, forms, minIntegerDigits, texts: printer.texts[style] };
  });
  return { slots, after: textAfter(printer.list, last) };
};
