import { reject, rejectValue } from "../check/errors.js";
import { checkText } from "../check/limits.js";
import { checkObject } from "../check/objects.js";
import {
  PLURAL_CATEGORIES,
  type PluralCategory,
  type UnitForms,
  type UnitPattern,
} from "../locale/locale.js";

/** One pattern for every plural form, or a pattern by form. Giving `other` replaces all the locale's forms. */
export type OwnForms = string | { [Form in PluralCategory]?: string };

/** Visits what an object sets, and refuses a key that would silently do nothing. */
export const eachEntry = <Key extends string>(
  path: string,
  object: unknown,
  keys: readonly Key[],
  visit: (key: Key, value: unknown, path: string) => void,
): void => {
  if (object === undefined) return;
  const entries = checkObject(path, object);
  (Object.keys(entries) as Key[]).forEach((key) => {
    if (keys.indexOf(key) < 0) reject(`A key of ${path}`, `one of ${keys.join(", ")}`, key);
    if (entries[key] !== undefined) visit(key, entries[key], `${path}.${key}`);
  });
};

export const readOwnPattern = (path: string, text: unknown, form: PluralCategory): UnitPattern => {
  const pieces = checkText(path, text).split("{0}");
  // `other` is the form for signed values and for any that is missing, so it needs its number.
  const lacksNumber = pieces.length < 2 && (form === "other" || !text);
  if (lacksNumber || pieces.length > 2 || /\{\d+\}/.test(pieces.join(" "))) {
    rejectValue(path, 'a pattern with one {0}, such as "{0} min"', text);
  }
  return pieces as [string, string?];
};

/** A unit's forms, with the locale's own for those that the app does not give. */
export const readOwnForms = (path: string, wording: unknown, base: UnitForms): UnitForms => {
  if (typeof wording === "string") return { other: readOwnPattern(path, wording, "other") };
  const forms: { [Form in PluralCategory]?: UnitPattern } = {};
  eachEntry(path, wording, PLURAL_CATEGORIES, (form, text, formPath) => {
    forms[form] = readOwnPattern(formPath, text, form);
  });
  if (!forms.other) {
    PLURAL_CATEGORIES.forEach((form) => {
      const pattern = forms[form] || base[form];
      if (pattern) forms[form] = pattern;
    });
  }
  return forms as UnitForms;
};
