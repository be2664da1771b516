import { joinList } from "../list/join.js";
import { FIELDS, UNIT_COUNT } from "../locale/units.js";
import type { DurationFields } from "./fields.js";
import type { Printer } from "./printer.js";

/**
 * A shortcut for the usual input: an object literal of whole, unsigned numbers, largest first.
 * Anything else gives "" and takes the general path, which also reports the errors.
 */
export const printWholeFields = ({ kept, fieldText, list }: Printer, fields: DurationFields): string => {
  if (fields?.constructor !== Object) return "";
  const items: string[] = [];
  let count = 0;
  let unit = 0;
  for (const name in fields) {
    const value = fields[name as keyof DurationFields];
    while (FIELDS[unit] !== name) if (++unit === UNIT_COUNT) return "";
    if (typeof value !== "number" || value >>> 0 !== value) return "";
    if (value) items[count++] = (kept[unit] as string[])[value] || fieldText(unit, value);
  }
  return joinList(items, list);
};
