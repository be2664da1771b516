import type { NumberSymbols } from "../locale/locale.js";

/** ASCII digits in a numbering system. */
export const localize = (ascii: string, symbols: NumberSymbols): string =>
  symbols.digits ? ascii.replace(/\d/g, (digit) => symbols.digits?.[+digit] as string) : ascii;

/**
 * An integer's digits, with a separator between their groups.
 * @param minGrouping The fewest digits before a group separator; `Infinity` for no grouping.
 */
export const groupDigits = (integer: string, symbols: NumberSymbols, minGrouping: number): string => {
  let text = integer;
  let end = integer.length - symbols.groupSizes[0];
  if (end >= minGrouping) {
    for (; end > 0; end -= symbols.groupSizes[1]) text = text.slice(0, end) + symbols.group + text.slice(end);
  }
  return text;
};
