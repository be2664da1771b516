import type { Amount } from "../amount/amount.js";
import { durationTotal } from "../amount/duration-total.js";
import { oneOf } from "../check/options.js";
import { toDecimal } from "../decimal/decimal.js";
import { readDecimal } from "../decimal/read.js";
import { readFields } from "../duration/read-fields.js";
import { roundFields } from "../duration/round-fields.js";
import { digitsOf } from "../fields/duration.js";
import { Humanizer } from "../humanize/humanizer.js";
import { roundAmount } from "../humanize/round-amount.js";
import type { HumanizerOptions } from "../humanize/settings.js";
import { createHumanizerState } from "../humanize/state.js";
import { formatIsoDuration } from "../iso/format-iso-duration.js";
import type { Locale } from "../locale/locale.js";
import { printDuration } from "../print/print.js";
import { type DurationField, unitNamed } from "../units/unit.js";
import type { Flags } from "./flags.js";
import { isMissingText, type TypedAmount, unwrapLine } from "./read-amount.js";

/** Prints fields as `DurationFormatter` does, but from exact text, and with the sign and padding options. */
function createFieldPrinter(locale: Locale, options: HumanizerOptions): (fields: object) => string {
  const { settings, printer } = createHumanizerState(locale, {
    ...options,
    negative: options.negative ?? "throw",
  });
  return (fields) => printDuration(printer, roundFields(readFields(fields, readDecimal), settings.display));
}

/** Prints an amount as plain digits of one unit: the nearest double, unless a flag says how to round. */
function createTotalPrinter(
  unit: DurationField,
  locale: Locale,
  options: HumanizerOptions,
): (amount: Amount) => string {
  durationTotal(0, unit, options);
  if ((options.precision ?? options.roundingMode) === undefined) {
    return (amount) => {
      const total = durationTotal(amount, unit, options);
      return (total < 0 ? "-" : "") + toDecimal(Math.abs(total));
    };
  }
  const state = createHumanizerState(locale, { ...options, style: "long", units: [unit] });
  return (amount) => {
    const { negative, nonZero, values } = roundAmount(amount, state);
    return (negative && nonZero ? "-" : "") + digitsOf(values, unitNamed(unit));
  };
}

function choosePrinter(
  locale: Locale,
  options: HumanizerOptions,
  { total, to }: Flags,
): (amount: Amount) => string {
  const humanizer = new Humanizer(locale, options);
  if (total !== undefined) return createTotalPrinter(total as DurationField, locale, options);
  if (to === undefined) return (amount) => humanizer.format(amount);
  oneOf("--to", to, ["iso"]);
  return (amount) => formatIsoDuration(amount, options);
}

/** Checks the options at once, and returns what prints one amount as it is typed. */
export function createAmountPrinter(
  read: (text: string) => TypedAmount,
  locale: Locale,
  options: HumanizerOptions,
  flags: Flags,
): (text: string) => string {
  const printAmount = choosePrinter(locale, options, flags);
  const printFields = createFieldPrinter(locale, options);
  const { hoursPerDay, daysPerWeek, daysPerMonth, daysPerYear, placeholder } = options;
  // These have a meaning only where fields are converted.
  const converts =
    (flags.total ?? flags.to ?? hoursPerDay ?? daysPerWeek ?? daysPerMonth ?? daysPerYear) !== undefined;
  return (line) => {
    const text = unwrapLine(line);
    if (placeholder !== undefined && isMissingText(text)) return placeholder;
    if (line.trim() === '""') return "";
    const typed = read(text);
    if ("amount" in typed) return printAmount(typed.amount);
    return converts ? printAmount(typed.fields) : printFields(typed.fields);
  };
}
