import { checkText } from "../check/limits.js";
import { readDecimal } from "../decimal/read.js";
import { readFields } from "../duration/fields.js";
import { layOut } from "../duration/lay-out.js";
import { print } from "../duration/print.js";
import { roundFields } from "../duration/round-fields.js";
import { Humanizer, type HumanizerOptions } from "../humanize/index.js";
import { readHumanizerSettings } from "../humanize/settings.js";
import type { Locale } from "../locale/locale.js";
import { readFieldList } from "./field-list.js";

/** Up to 15 digits, a double holds exactly, and `Humanizer` is fastest with one. */
const SHORT_INTEGER = /^-?\d{1,15}$/;

/** How programs, databases and spreadsheets write a value that they do not have. */
const MISSING = /^(|null|undefined|none|\\N|[-+]?(nan|inf|infinity))$/i;

/** Prints fields as `DurationFormatter` does, but from exact text, and with the sign and padding options. */
function createFieldPrinter(locale: Locale, options: HumanizerOptions): (fields: object) => string {
  const { display } = readHumanizerSettings(locale, { ...options, negative: options.negative ?? "throw" });
  return (fields) => print(roundFields(readFields(fields, readDecimal), display), display, layOut);
}

/** Checks the options at once, and returns what prints one amount as it is typed. */
export function createAmountPrinter(locale: Locale, options: HumanizerOptions): (text: string) => string {
  const humanizer = new Humanizer(locale, options);
  const printFields = createFieldPrinter(locale, options);
  const { hoursPerDay, daysPerWeek, daysPerMonth, daysPerYear, placeholder } = options;
  // A length has a meaning only where fields are converted.
  const converts = (hoursPerDay ?? daysPerWeek ?? daysPerMonth ?? daysPerYear) !== undefined;
  return (text) => {
    const amount = checkText("amount", text).trim().replaceAll("\u2212", "-");
    if (placeholder !== undefined && MISSING.test(amount)) return placeholder;
    if (!amount.includes("=")) return humanizer.format(SHORT_INTEGER.test(amount) ? Number(amount) : amount);
    const fields = readFieldList(amount);
    return converts ? humanizer.format(fields) : printFields(fields);
  };
}
