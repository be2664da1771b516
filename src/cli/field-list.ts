import { rejectValue } from "../check/errors.js";
import { asPrinted } from "./printed-double.js";

/** Reads `hours=8 minutes=40`. The values stay text, so that no digit is lost, unless they are printed doubles. */
export function readFieldList(text: string): Record<string, string | number> {
  const fields = new Map<string, string | number>();
  const words = text
    .split("=")
    .map((side) => side.trim())
    .join("=")
    .split(/\s+/);
  for (const word of words) {
    const [, name = "", value = ""] =
      /^([^=]+)=(.*)$/.exec(word) ?? rejectValue("Each field", "written as in hours=8", word);
    if (fields.has(name)) rejectValue("Each field", "given once", name);
    fields.set(name, asPrinted(value));
  }
  return Object.fromEntries(fields);
}
