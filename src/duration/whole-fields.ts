import { joinList } from "../list/join.js";
import { FIELDS } from "../locale/units.js";
import type { DurationFields } from "./fields.js";
import type { Printer } from "./printer.js";

/**
 * A shortcut for the usual input: an object literal of whole, unsigned numbers, largest first.
 * Anything else gives "" and takes the general path, which also reports the errors.
 */
export function printWholeFields({ kept, fieldText, list }: Printer, fields: DurationFields): string {
  if (fields?.constructor !== Object) return "";
  const items: string[] = [];
  let unit = -1;
  for (const name in fields) {
    const value = fields[name as keyof DurationFields];
    unit = FIELDS.indexOf(name as keyof DurationFields, unit + 1);
    if (unit < 0 || typeof value !== "number" || value >>> 0 !== value) return "";
    if (value) items.push((kept[unit] as string[])[value] || fieldText(unit, value));
  }
  return joinList(items, list);
}
