import type { ListPattern } from "../locale/locale.js";
import { separatorAt, separatorText, textAfter } from "./separators.js";

/** Joins items with a list pattern. */
export const joinList = (items: readonly string[], list: ListPattern): string => {
  const last = items.length - 1;
  const joined = items.reduce(
    (text, item, index) => text + separatorText(separatorAt(list, index, last), item) + item,
    "",
  );
  return joined + textAfter(list, last);
};
