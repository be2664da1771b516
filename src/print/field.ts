import type { Decimal } from "../decimal/decimal.js";
import type { LocaleData, NumberSymbols, UnitForms } from "../locale/locale.js";
import { pluralOf } from "../locale/plural.js";
import type { Writer } from "./parts.js";
import { fillPattern, patternFor, patternWithNumber } from "./pattern.js";
import { type Sign, writeSign } from "./sign.js";
import { writeDigits } from "./write-digits.js";

/** What a locale needs to write any number in a pattern. */
export interface NumberWording {
  readonly data: LocaleData;
  readonly symbols: NumberSymbols;
}

/** How one field is written. */
export interface FieldFormat {
  /** The unit's patterns. A clock's field has none, and its digits are not grouped. */
  readonly forms: UnitForms | undefined;
  readonly sign?: Sign | undefined;
  readonly minIntegerDigits: number;
}

/** Writes a field's sign and digits. */
export const writeNumber = (
  { symbols }: NumberWording,
  { forms, sign, minIntegerDigits }: FieldFormat,
  digits: Decimal,
  write: Writer,
): string =>
  writeSign(sign, symbols, write) +
  writeDigits(digits, symbols, minIntegerDigits, forms ? symbols.groupSizes[2] : Infinity, write);

/** Writes a field, in its unit's pattern if it has one. */
export const writeField = (
  wording: NumberWording,
  format: FieldFormat,
  digits: Decimal,
  write: Writer,
): string => {
  const { forms, sign } = format;
  const number = (): string => writeNumber(wording, format, digits, write);
  if (!forms) return number();
  const category = pluralOf(wording.data, digits);
  return fillPattern(sign ? patternWithNumber(forms, category) : patternFor(forms, category), write, number);
};
