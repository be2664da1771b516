import type { NumberSymbols } from "../locale/locale.js";

/** ASCII digits in a numbering system. */
export const localize = (ascii: string, { digits }: NumberSymbols): string =>
  digits ? ascii.replace(/\d/g, (digit) => digits[+digit] as string) : ascii;

/**
 * An integer's digits in their groups.
 * @param minGrouping The fewest digits before a group separator; `Infinity` for no grouping.
 */
export const groupsOf = (integer: string, { groupSizes }: NumberSymbols, minGrouping: number): string[] => {
  let end = integer.length - groupSizes[0];
  if (end < minGrouping) return [integer];
  const groups = [integer.slice(end)];
  for (; end > 0; end -= groupSizes[1]) groups.unshift(integer.slice(0, end).slice(-groupSizes[1]));
  return groups;
};
