import type { PluralCategory, UnitForms } from "../locale/locale.js";
import type { Writer } from "./parts.js";

/** Writes a unit's pattern around a number. */
export const writeUnit = (
  forms: UnitForms,
  category: PluralCategory,
  signed: boolean,
  write: Writer,
  writeNumber: () => string,
): string => {
  let pattern = forms[category];
  // A pattern without a number, such as Arabic's "two hours", has nowhere to put a sign.
  if (!pattern || (signed && pattern.length < 2)) pattern = forms.other;
  const before = write("unit", pattern[0]);
  return pattern.length < 2 ? before : before + writeNumber() + write("unit", pattern[1] as string);
};
