import { rejectValue } from "../check/errors.js";
import { checkText } from "../check/limits.js";
import { readDecimal } from "../decimal/read.js";
import { DurationFormatter } from "../duration/duration-formatter.js";
import type { DurationFields } from "../duration/fields.js";
import { Humanizer, type HumanizerOptions } from "../humanize/humanizer.js";
import type { Locale } from "../locale/locale.js";

/** Up to 15 digits, a double holds exactly, and the formatters are fastest with one. */
const SHORT_INTEGER = /^-?\d{1,15}$/;

function readFieldValue(name: string, text: string): number | bigint {
  const { negative, magnitude } = readDecimal(name, text);
  const value =
    SHORT_INTEGER.test(magnitude) || magnitude.includes(".") ? Number(magnitude) : BigInt(magnitude);
  return negative ? -value : value;
}

function readFieldList(text: string): DurationFields {
  const fields = new Map<string, number | bigint>();
  const words = text
    .split("=")
    .map((side) => side.trim())
    .join("=")
    .split(/\s+/);
  for (const word of words) {
    const [, name = "", value = ""] =
      /^([^=]+)=(.*)$/.exec(word) ?? rejectValue("Each field", "written as in hours=8", word);
    if (fields.has(name)) rejectValue("Each field", "given once", name);
    fields.set(name, readFieldValue(name, value));
  }
  return Object.fromEntries(fields);
}

/** Checks the options at once, and returns what prints one amount as it is typed. */
export function createAmountPrinter(locale: Locale, options: HumanizerOptions): (text: string) => string {
  const formatter = new DurationFormatter(locale, options);
  const humanizer = new Humanizer(locale, options);
  return (text) => {
    const amount = checkText("amount", text).trim().replaceAll("\u2212", "-");
    if (amount.includes("=")) return formatter.format(readFieldList(amount));
    return humanizer.format(SHORT_INTEGER.test(amount) ? Number(amount) : amount);
  };
}
