import type { ListPattern } from "../locale/locale.js";

/**
 * Joins items with a list pattern.
 * @param onLiteral Is told each piece of the pattern's own text, and the item that it follows.
 */
export const joinList = (
  items: readonly string[],
  pattern: ListPattern,
  onLiteral?: (literal: string, index: number) => void,
): string => {
  const last = items.length - 1;
  let text = items[0] || "";
  for (let index = 1; index <= last; index++) {
    const item = items[index] as string;
    let separator =
      index < last
        ? index > 1
          ? pattern.middle
          : pattern.opening
        : index > 1
          ? pattern.closing
          : pattern.pair;
    if (typeof separator !== "string") separator = separator(item);
    onLiteral?.(separator, index - 1);
    text += separator + item;
  }
  const after = last > 1 ? pattern.afterClosing : last > 0 && pattern.afterPair;
  if (!after) return text;
  onLiteral?.(after, last);
  return text + after;
};
