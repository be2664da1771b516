// https://www.unicode.org/reports/tr35/tr35-numbers.html#Number_Range_Formatting

import type { Duration } from "../duration/duration.js";
import { layOut } from "../duration/lay-out.js";
import type { Slot } from "../duration/layout.js";
import { print, writeField, writeNumber } from "../duration/print.js";
import type { Settings } from "../duration/settings.js";
import type { PluralCategory } from "../locale/locale.js";
import { pluralOf } from "../locale/plural.js";
import { writeText } from "../number/parts.js";
import { fillPattern, patternFor } from "../number/write-unit.js";
import { rangeFormOf, rangeSymbolsOf } from "./range-data.js";

/** One end of a range: its whole text, and its first field. */
interface End {
  readonly text: string;
  readonly slot: Slot;
  readonly digits: string;
  readonly number: string;
  readonly form: PluralCategory;
  /** Whether it is one count of a named unit, with no sign. */
  readonly simple: boolean;
}

const endOf = (duration: Duration, settings: Settings): End => {
  const { slots } = layOut(duration, settings);
  const slot = slots[0] as Slot;
  const digits = `${duration.values[slot.unit] || 0}`;
  return {
    text: print(duration, settings, layOut),
    slot,
    digits,
    number: writeNumber(settings, slot, digits, writeText),
    form: pluralOf(settings.data, digits),
    simple: slots.length === 1 && !slot.sign,
  };
};

const inPattern = ({ forms }: Slot, form: PluralCategory, number: string): string =>
  forms ? fillPattern(patternFor(forms, form, true), writeText, () => number) : number;

/** Prints two rounded durations as a range. */
export const printRange = (from: Duration, to: Duration, tag: string, settings: Settings): string => {
  const symbols = rangeSymbolsOf(tag, settings.symbols.system);
  const separator = symbols[0];
  const low = endOf(from, settings);
  const high = endOf(to, settings);
  if (low.text === high.text && low.slot.unit === high.slot.unit) {
    const others = low.text.slice(writeField(settings, low.slot, low.digits, writeText).length);
    return inPattern(low.slot, low.form, symbols[1] + low.number) + others;
  }
  if (low.simple && high.simple && low.slot.unit === high.slot.unit) {
    return inPattern(low.slot, rangeFormOf(tag, low.form, high.form), low.number + separator + high.number);
  }
  return low.text + (separator === separator.trim() ? ` ${separator} ` : separator) + high.text;
};
