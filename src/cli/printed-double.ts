import { placesOf } from "../decimal/decimal.js";
import { isDecimalText, readDecimal } from "../decimal/read.js";
import type { ParsedFields } from "../parse/fields.js";

/** A double's shortest text has no more significant digits than this. */
const DOUBLE_DIGITS = 17;

/** Nobody writes a time with more fraction digits than a second's nanoseconds have. */
const WRITTEN_PLACES = 9;

/**
 * A text as a number if it is a double that a program printed, and otherwise as it is. The library reads
 * text exactly, and only from a number does it remove the error that makes 0.3333333333333333 hours 19:59.
 */
export function asPrinted(text: string): string | number {
  if (!isDecimalText(text) || !Number.isFinite(Number(text)) || !Number(text)) return text;
  const { magnitude } = readDecimal("amount", text);
  const isDouble =
    placesOf(magnitude) > WRITTEN_PLACES && magnitude.replace(/^[0.]+|\./g, "").length <= DOUBLE_DIGITS;
  return isDouble ? Number(text) : text;
}

/**
 * The field of a text whose one number is such a double, as in `0,3333333333333333 h` or `PT0.3333333333333333H`.
 * @param parse Reads the text with a 1 in place of that number, which shows its unit and sign.
 */
export function fieldOfPrinted(
  text: string,
  parse: (text: string) => ParsedFields,
): ParsedFields | undefined {
  const [, before, number = "", after] = /^(\D*)(\d+[.,]\d+)(\D*)$/.exec(text) ?? [];
  const double = asPrinted(number.replace(",", "."));
  if (typeof double === "string") return undefined;
  // The text itself is read first, so that an error quotes it.
  parse(text);
  const fields = Object.entries(parse(`${before}1${after}`));
  return fields.length === 1
    ? Object.fromEntries(fields.map(([name, sign]) => [name, sign * double]))
    : undefined;
}
