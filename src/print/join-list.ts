import type { ListPattern } from "../locale/locale.js";
import { separatorAt, separatorText, textAfter } from "./separators.js";

/** Joins items with a list pattern. */
export const joinList = (items: readonly string[], list: ListPattern): string => {
  const last = items.length - 1;
  let text = "";
  for (let index = 0; index <= last; index++) {
    const item = items[index] as string;
    text += separatorText(separatorAt(list, index, last), item) + item;
  }
  return text + textAfter(list, last);
};
