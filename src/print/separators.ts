import type { ListPattern, Separator } from "../locale/locale.js";

// The positions in a ListPattern.
const PAIR = 0;
const OPENING = 1;
const MIDDLE = 2;
const CLOSING = 3;
export const AFTER_PAIR = 4;
const AFTER_CLOSING = 5;

/** What stands before the item at `index`, in a list that ends at `last`. */
export const separatorAt = (list: ListPattern, index: number, last: number): Separator => {
  if (index === 0) return "";
  if (index === last) return list[index === 1 ? PAIR : CLOSING];
  return list[index === 1 ? OPENING : MIDDLE];
};

/** What stands after a list that ends at `last`. */
export const textAfter = (list: ListPattern, last: number): string =>
  (last > 0 && list[last > 1 ? AFTER_CLOSING : AFTER_PAIR]) || "";

/** A separator's text before an item. */
export const separatorText = (separator: Separator, next: string): string =>
  typeof separator === "string" ? separator : separator(next);
