import type { Decimal } from "../decimal/decimal.js";
import type { FormKey, PluralCategory, UnitForms, UnitPattern } from "../locale/locale.js";
import type { Writer } from "./parts.js";

/**
 * A unit's pattern for a plural form.
 * @param needsNumber Set for a sign, a fraction or a range. A word such as Arabic's "two hours" has no place for those.
 * @param digits The count, for which an app may have words of its own.
 */
export const patternFor = (
  forms: UnitForms,
  category: PluralCategory,
  needsNumber?: boolean,
  digits?: Decimal,
): UnitPattern => {
  const pattern = forms[digits as FormKey] || forms[category];
  return !pattern || (needsNumber && pattern.length < 2) ? forms.other : pattern;
};

/** Writes a pattern around a number. */
export const fillPattern = (pattern: UnitPattern, write: Writer, writeNumber: () => string): string => {
  const before = write("unit", pattern[0]);
  const after = pattern[1];
  return after === undefined ? before : before + writeNumber() + write("unit", after);
};
