import { type Decimal, padDigits, truncate } from "../decimal/decimal.js";
import type { LocaleData, NumberSymbols, UnitForms } from "../locale/locale.js";
import { pluralOf } from "../locale/plural.js";
import { DAYS, type Unit } from "../units/unit.js";
import type { Writer } from "./parts.js";
import { fillPattern, patternFor } from "./pattern.js";
import { type Sign, writeSign } from "./sign.js";
import { groupDigits, localize } from "./write-digits.js";

/** What a locale needs to write any number in a pattern. */
export interface NumberWording {
  readonly data: LocaleData;
  readonly symbols: NumberSymbols;
}

/** How one field is written. */
export interface FieldFormat {
  /** The unit's patterns. A clock's field has none, and neither has a bare number. */
  readonly forms: UnitForms | undefined;
  readonly sign?: Sign | undefined;
  readonly minIntegerDigits: number;
  /** The fewest digits before a group separator; `Infinity` for no grouping. */
  readonly minGrouping: number;
}

/** Writes a field's sign and digits. */
export const writeNumber = (
  { symbols }: NumberWording,
  format: FieldFormat,
  digits: Decimal,
  write: Writer,
): string => {
  const integer = truncate(digits);
  const fraction = digits.slice(integer.length + 1);
  const grouped = groupDigits(padDigits(integer, format.minIntegerDigits), symbols, format.minGrouping);
  const groups = localize(grouped, symbols).split(symbols.group);
  let text = writeSign(format.sign, symbols, write);
  for (let index = 0; index < groups.length; index++)
    text += (index ? write("group", symbols.group) : "") + write("integer", groups[index] as string);
  return (
    text + (fraction && write("decimal", symbols.decimal) + write("fraction", localize(fraction, symbols)))
  );
};

/** Writes a field, in its unit's pattern if it has one. Every formatter but the light ones prints through this. */
export const writeField = (
  wording: NumberWording,
  format: FieldFormat,
  digits: Decimal,
  write: Writer,
): string => {
  const number = (): string => writeNumber(wording, format, digits, write);
  const { forms, sign } = format;
  if (!forms) return number();
  // Hebrew's relative pattern for one year has no number, and half a year has the same plural form.
  const needsNumber = !!sign || +digits % 1 > 0;
  const pattern = patternFor(forms, pluralOf(wording.data, digits), needsNumber, digits);
  return fillPattern(pattern, write, number);
};

/** The same for a count of relative time, which has no sign or padding. */
export const writeCount = (
  wording: NumberWording,
  forms: UnitForms,
  digits: Decimal,
  write: Writer,
): string =>
  writeField(
    wording,
    { forms, minIntegerDigits: 1, minGrouping: wording.symbols.groupSizes[2] },
    digits,
    write,
  );

/** Fields below this are common enough to be cached: those of a balanced duration, and a year of days. */
export const commonBelow = (unit: Unit): number => (unit === DAYS ? 366 : 60);
