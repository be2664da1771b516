import type { NumberSymbols } from "../locale/locale.js";
import type { Writer } from "./parts.js";

/** ASCII digits in a numbering system. */
export const localize = (ascii: string, symbols: NumberSymbols): string =>
  symbols.digits ? ascii.replace(/\d/g, (digit) => symbols.digits?.[+digit] as string) : ascii;

/**
 * Writes an integer's digits in their groups.
 * @param minGrouping The fewest digits before a group separator; `Infinity` for no grouping.
 */
export const writeInteger = (
  integer: string,
  symbols: NumberSymbols,
  minGrouping: number,
  write: Writer,
): string => {
  const lastGroup = integer.length - symbols.groupSizes[0];
  const groupSize = symbols.groupSizes[1];
  let text = "";
  let start = 0;
  if (lastGroup >= minGrouping) {
    for (let end = lastGroup % groupSize || groupSize; end <= lastGroup; end += groupSize) {
      text += write("integer", localize(integer.slice(start, end), symbols)) + write("group", symbols.group);
      start = end;
    }
  }
  return text + write("integer", localize(integer.slice(start), symbols));
};
