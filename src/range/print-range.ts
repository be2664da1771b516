// https://www.unicode.org/reports/tr35/tr35-numbers.html#Number_Range_Formatting

import type { Decimal } from "../decimal/decimal.js";
import { type Duration, digitsOf } from "../fields/duration.js";
import type { PluralCategory } from "../locale/locale.js";
import { pluralOf } from "../locale/plural.js";
import { writeField, writeNumber } from "../print/field.js";
import type { Slot } from "../print/layout.js";
import { writeText } from "../print/parts.js";
import { fillPattern, patternFor } from "../print/pattern.js";
import { layoutOf, type Printer, printDuration } from "../print/print.js";
import { rangeFormOf, rangeSymbolsOf } from "./range-data.js";

/** One end of a range: its whole text, and its first field. */
interface End {
  readonly text: string;
  readonly slot: Slot;
  readonly digits: Decimal;
  /** Whether it is one count of a unit, with no sign. */
  readonly isSimple: boolean;
}

const endOf = (duration: Duration, printer: Printer): End => {
  const slot = layoutOf(printer, duration).first as Slot;
  return {
    text: printDuration(printer, duration),
    slot,
    digits: digitsOf(duration.values, slot.unit),
    isSimple: !slot.next && !slot.sign,
  };
};

const inPattern = ({ forms }: Slot, category: PluralCategory, number: string): string =>
  forms ? fillPattern(patternFor(forms, category, true), writeText, () => number) : number;

/** Prints two rounded durations as a range. */
export const printRange = (from: Duration, to: Duration, tag: string, printer: Printer): string => {
  const { wording } = printer;
  const symbols = rangeSymbolsOf(tag, wording.symbols.system);
  const separator = symbols[0];
  const approximately = symbols[1];
  const numberOf = ({ slot, digits }: End): string => writeNumber(wording, slot, digits, writeText);
  const categoryOf = ({ digits }: End): PluralCategory => pluralOf(wording.data, digits);

  const low = endOf(from, printer);
  const high = endOf(to, printer);
  const startInSameUnit = low.slot.unit === high.slot.unit;
  if (startInSameUnit && low.text === high.text) {
    const otherFields = low.text.slice(writeField(wording, low.slot, low.digits, writeText).length);
    return inPattern(low.slot, categoryOf(low), approximately + numberOf(low)) + otherFields;
  }
  if (startInSameUnit && low.isSimple && high.isSimple) {
    const category = rangeFormOf(tag, categoryOf(low), categoryOf(high));
    return inPattern(low.slot, category, numberOf(low) + separator + numberOf(high));
  }
  const spacedSeparator = separator === separator.trim() ? ` ${separator} ` : separator;
  return low.text + spacedSeparator + high.text;
};
