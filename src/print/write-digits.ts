import { type Decimal, padDigits } from "../decimal/decimal.js";
import type { NumberSymbols } from "../locale/locale.js";
import type { Writer } from "./parts.js";

const localize = (ascii: string, { digits }: NumberSymbols): string =>
  digits ? ascii.replace(/\d/g, (digit) => digits[+digit] as string) : ascii;

/**
 * Writes a decimal in a numbering system.
 * @param minGrouping The fewest digits before a group separator; `Infinity` for no grouping.
 */
export const writeDigits = (
  value: Decimal,
  symbols: NumberSymbols,
  minIntegerDigits: number,
  minGrouping: number,
  write: Writer,
): string => {
  const point = value.indexOf(".");
  const integer = padDigits(point < 0 ? value : value.slice(0, point), minIntegerDigits);
  const lastGroup = integer.length - symbols.groupSizes[0];
  const groupSize = symbols.groupSizes[1];
  let text = "";
  let start = 0;
  if (lastGroup >= minGrouping) {
    for (let end = lastGroup % groupSize || groupSize; end <= lastGroup; end += groupSize) {
      text += write("integer", localize(integer.slice(start, end), symbols));
      text += write("group", symbols.group);
      start = end;
    }
  }
  text += write("integer", localize(integer.slice(start), symbols));
  if (point > 0) {
    text += write("decimal", symbols.decimal);
    text += write("fraction", localize(value.slice(point + 1), symbols));
  }
  return text;
};
