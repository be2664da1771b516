import type { FormKey, UnitForms, UnitPattern } from "./locale.js";
import type { Tense } from "./relative.js";

/** A unit's forms with each pattern changed, as a text in which `{0}` stands for the number. */
export const mapPatterns = (forms: UnitForms, change: (text: string) => string): UnitForms => {
  const changed: Record<string, string[]> = {};
  for (const key in forms)
    changed[key] = change((forms[key as FormKey] as UnitPattern).join("{0}")).split("{0}");
  return changed as object as UnitForms;
};

/** Each pattern of some units, as such a text. */
export const patternTexts = (units: readonly UnitForms[]): string[] => {
  const texts: string[] = [];
  units.forEach((forms) => {
    for (const key in forms) texts.push((forms[key as FormKey] as UnitPattern).join("{0}"));
  });
  return texts;
};

/** A tense's patterns for one unit alone, each with its frame. */
export const singleUnitsOf = ({ before, after, units, wholeCountUnits, singleUnits }: Tense): UnitForms[] =>
  singleUnits?.slice() ||
  (wholeCountUnits || units).map((forms) => mapPatterns(forms, (text) => before + text + after));

/** Whether a pattern says its tense by a sign, as "-{0} min" does. */
export const isSigned = (text: string): boolean =>
  /^[\s\u200e\u200f\u061c]*[-+\u2212]|(^|\s)[-+\u2212][\s\u200e\u200f]*\{0\}/.test(text);
