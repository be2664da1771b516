import { reject, rejectValue } from "../check/errors.js";
import { checkText } from "../check/limits.js";
import { checkObject } from "../check/objects.js";
import {
  type FormKey,
  type LocaleData,
  PLURAL_CATEGORIES,
  type PluralCategory,
  type UnitForms,
  type UnitPattern,
} from "../locale/locale.js";
import { withChanges } from "../objects/with-changes.js";

/**
 * One pattern for every plural form, or a pattern by form. Giving `other` replaces all the locale's forms.
 * @example
 * const hours: OwnForms = { one: "an hour", other: "{0} hours" };
 */
export type OwnForms = string | { [Form in PluralCategory]?: string };

/** Visits what an object sets or inherits, and refuses a key of its own that would silently do nothing. */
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
  });
  keys.forEach((key) => {
    const value = entries[key];
    if (value !== undefined) visit(key, value, `${path}.${key}`);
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

/** The plural forms that are named for a count, by that count. */
const FORM_OF_COUNT = ["zero", "one", "two"];

type Forms = { [Form in FormKey]?: UnitPattern };

/** An app's forms, with the locale's own for the rest. An `other` of the app's replaces all of the locale's. */
export const withOwnForms = (base: UnitForms, own: Forms): UnitForms => {
  if (own.other) return own as UnitForms;
  const forms: Forms = withChanges<Forms>(base, own);
  // Words that were given earlier for one count give way to a new pattern for its form.
  FORM_OF_COUNT.forEach((form, count) => {
    const key = `${count}` as FormKey;
    if (own[form as FormKey] && !own[key]) delete forms[key];
  });
  return forms as UnitForms;
};

/** A unit's forms, with the locale's own for those that the app does not give. */
export const readOwnForms = (
  path: string,
  wording: unknown,
  base: UnitForms,
  { plural }: LocaleData,
): UnitForms => {
  if (typeof wording === "string") return { other: readOwnPattern(path, wording, "other") };
  const own: Forms = {};
  eachEntry(path, wording, PLURAL_CATEGORIES, (form, text, formPath) => {
    const pattern = readOwnPattern(formPath, text, form);
    const count = FORM_OF_COUNT.indexOf(form);
    // Russian's 21 has the form of 1, and must not read "a minute".
    if (pattern.length > 1 || count < 0) own[form] = pattern;
    else if (plural(`${count}`) === form) own[`${count}` as FormKey] = pattern;
  });
  return withOwnForms(base, own);
};
