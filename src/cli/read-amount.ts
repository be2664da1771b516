import type { Amount } from "../amount/amount.js";
import { checkText } from "../check/limits.js";
import { oneOf } from "../check/options.js";
import { isDecimalText } from "../decimal/read.js";
import { looksLikeIso } from "../fields/read-iso.js";
import type { HumanizerOptions } from "../humanize/settings.js";
import { parseDuration } from "../iso/parse-duration.js";
import type { Locale } from "../locale/locale.js";
import { DurationParser } from "../parse/duration-parser.js";
import { parseSystemDuration, SYSTEM_FORMATS } from "../parse/parse-system-duration.js";
import type { Spelled } from "../parse/spelled.js";
import { readFieldList } from "./field-list.js";
import { asPrinted, fieldOfPrinted } from "./printed-double.js";

/** Up to 15 digits, a double holds exactly, and `Humanizer` is fastest with one. */
const SHORT_INTEGER = /^-?\d{1,15}$/;

/** A line without the padding and the quotes that spreadsheets and logs put around it. */
export function unwrapLine(line: string): string {
  const text = checkText("amount", line).trim();
  if (text.includes("\ufffd")) throw new RangeError("The text is not UTF-8 or UTF-16; save it as UTF-8");
  return /^(["']).*\1$/s.test(text) ? text.slice(1, -1).trim() : text;
}

/** Whether a text is how a program, a database or a spreadsheet writes a value that it does not have. */
export function isMissingText(text: string): boolean {
  return /^(|null|undefined|none|na|#?n\/a|nat|invalid date|\\N|[-+]?(nan|inf|infinity))$/i.test(text);
}

/** What a text is: an amount to balance, or fields that were written as such. */
export type TypedAmount = { readonly amount: Amount } | { readonly fields: Record<string, string | number> };

/** Checks the options at once, and returns what reads one amount. */
export function createAmountReader(
  locale: Locale,
  { inputUnit = "milliseconds", clock }: HumanizerOptions,
  format: string | undefined,
  spelled: Spelled | undefined,
): (text: string) => TypedAmount {
  if (format !== undefined) {
    const system = oneOf("--from", format, SYSTEM_FORMATS);
    return (text) => ({ amount: parseSystemDuration(text, system) });
  }
  let parser: DurationParser | undefined;
  return (typed) => {
    const text = typed.replaceAll("\u2212", "-");
    if (SHORT_INTEGER.test(text)) return { amount: Number(text) };
    if (isDecimalText(text)) return { amount: asPrinted(text) };
    // Years and months may have a fraction in an amount, but not in `parseDuration`.
    if (looksLikeIso(text))
      return { amount: (!/^[^t]*[ym]/i.test(text) && fieldOfPrinted(text, parseDuration)) || text };
    if (text.includes("=")) return { fields: readFieldList(text) };
    parser ??= new DurationParser(locale, {
      inputUnit,
      spelled,
      clock: clock === "hm" || clock === "ms" ? clock : undefined,
    });
    const parse = parser.parse.bind(parser);
    return { amount: fieldOfPrinted(text, parse) ?? parse(text) };
  };
}
