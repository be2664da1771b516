import type { ListPattern } from "../locale/locale.js";
import { separatorAt, textAfter } from "./separators.js";

/** Joins items with a list pattern. */
export const joinList = (items: readonly string[], list: ListPattern): string => {
  const last = items.length - 1;
  const joined = items.reduce((text, item, index) => {
    const separator = separatorAt(list, index, last);
    return text + (typeof separator === "string" ? separator : separator(item)) + item;
  }, "");
  return joined + textAfter(list, last);
};
