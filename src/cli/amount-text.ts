import type { Amount } from "../amount/amount.js";
import { durationTotal } from "../amount/duration-total.js";
import { toDecimal } from "../decimal/decimal.js";
import { readDecimal } from "../decimal/read.js";
import { readFields } from "../duration/read-fields.js";
import { roundFields } from "../duration/round-fields.js";
import { Humanizer } from "../humanize/humanizer.js";
import type { HumanizerOptions } from "../humanize/settings.js";
import { createHumanizerState } from "../humanize/state.js";
import type { Locale } from "../locale/locale.js";
import { printDuration } from "../print/print.js";
import type { DurationField } from "../units/unit.js";
import { isMissingText, type TypedAmount, unwrapLine } from "./read-amount.js";

/** Prints fields as `DurationFormatter` does, but from exact text, and with the sign and padding options. */
function createFieldPrinter(locale: Locale, options: HumanizerOptions): (fields: object) => string {
  const { settings, printer } = createHumanizerState(locale, {
    ...options,
    negative: options.negative ?? "throw",
  });
  return (fields) => printDuration(printer, roundFields(readFields(fields, readDecimal), settings.display));
}

function createTotalPrinter(unit: DurationField, options: HumanizerOptions): (amount: Amount) => string {
  durationTotal(0, unit, options);
  return (amount) => {
    const total = durationTotal(amount, unit, options);
    return (total < 0 ? "-" : "") + toDecimal(Math.abs(total));
  };
}

/**
 * Checks the options at once, and returns what prints one amount as it is typed.
 * @param totalUnit Prints the amount as a number of this unit.
 */
export function createAmountPrinter(
  read: (text: string) => TypedAmount,
  locale: Locale,
  options: HumanizerOptions,
  totalUnit: string | undefined,
): (text: string) => string {
  const humanizer = new Humanizer(locale, options);
  const printFields = createFieldPrinter(locale, options);
  const printAmount =
    totalUnit === undefined
      ? (amount: Amount) => humanizer.format(amount)
      : createTotalPrinter(totalUnit as DurationField, options);
  const { hoursPerDay, daysPerWeek, daysPerMonth, daysPerYear, placeholder } = options;
  // These have a meaning only where fields are converted.
  const converts = (totalUnit ?? hoursPerDay ?? daysPerWeek ?? daysPerMonth ?? daysPerYear) !== undefined;
  return (line) => {
    const text = unwrapLine(line);
    if (placeholder !== undefined && isMissingText(text)) return placeholder;
    if (line.trim() === '""') return "";
    const typed = read(text);
    if ("amount" in typed) return printAmount(typed.amount);
    return converts ? printAmount(typed.fields) : printFields(typed.fields);
  };
}
