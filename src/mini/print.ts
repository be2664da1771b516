import type { LocaleData, UnitForms } from "../locale/locale.js";
import { patternFor } from "../print/pattern.js";
import { groupDigits, localize } from "../print/write-digits.js";
import { type DurationField, FIELDS, UNITS, type Unit } from "../units/unit.js";
import { isOneOf } from "./check.js";

/** The units that an option names, largest first. */
export const unitsNamed = (names: readonly DurationField[]): Unit[] =>
  UNITS.filter((unit) => isOneOf(FIELDS[unit], names));

/** A whole count in its unit's pattern, such as "2 hours". */
export const printField = (data: LocaleData, forms: UnitForms, count: number, sign: string): string => {
  const symbols = data.numbers[0];
  const digits = `${count}`;
  const pattern = patternFor(forms, data.plural(digits), !!sign, digits);
  const number = localize(groupDigits(digits, symbols, symbols.groupSizes[2]), symbols);
  // A pattern is the text before and after the number, or a single word such as Arabic's "two hours".
  return pattern.length < 2 ? pattern[0] : pattern[0] + sign + number + pattern[1];
};
