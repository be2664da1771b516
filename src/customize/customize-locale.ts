import { reject, rejectValue } from "../check/errors.js";
import { checkText } from "../check/limits.js";
import { checkObject } from "../check/objects.js";
import {
  dataOf,
  type ListPattern,
  type Locale,
  PLURAL_CATEGORIES,
  type PluralCategory,
  TEXT_STYLES,
  type TextStyle,
  type UnitForms,
  type UnitPattern,
  type UnitTable,
} from "../locale/locale.js";
import type { RelativeLocale } from "../locale/relative.js";
import { unitTableOf } from "../locale/styles.js";
import { variantOf } from "../locale/variant.js";
import { type DurationField, FIELDS, mapUnits, unitNamed } from "../units/unit.js";

/**
 * An app's own wording, by style. In a pattern, `{0}` stands for the number.
 * @example
 * const wording: LocaleWording = { units: { narrow: { minutes: "{0}min" } }, list: { narrow: " " } };
 */
export interface LocaleWording {
  /** One pattern for every plural form, or a pattern by form. Giving `other` replaces all the locale's forms. */
  units?:
    | {
        [Key in TextStyle]?: { [Field in DurationField]?: string | { [Form in PluralCategory]?: string } };
      }
    | undefined;
  /** The text between all the items of the unit list. */
  list?: { [Key in TextStyle]?: string } | undefined;
}

/** Visits what an object sets, and refuses a key that would silently do nothing. */
const eachEntry = <Key extends string>(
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

const readPattern = (path: string, text: unknown, form: PluralCategory): UnitPattern => {
  const pieces = checkText(path, text).split("{0}");
  // `other` is the form for signed values and for any that is missing, so it needs its number.
  const lacksNumber = pieces.length < 2 && (form === "other" || !text);
  if (lacksNumber || pieces.length > 2 || /\{\d+\}/.test(pieces.join(" "))) {
    rejectValue(path, 'a pattern with one {0}, such as "{0} min"', text);
  }
  return pieces as [string, string?];
};

const readForms = (path: string, wording: unknown, base: UnitForms): UnitForms => {
  if (typeof wording === "string") return { other: readPattern(path, wording, "other") };
  const forms: { [Form in PluralCategory]?: UnitPattern } = {};
  eachEntry(path, wording, PLURAL_CATEGORIES, (form, text, formPath) => {
    forms[form] = readPattern(formPath, text, form);
  });
  if (!forms.other) {
    PLURAL_CATEGORIES.forEach((form) => {
      const pattern = forms[form] || base[form];
      if (pattern) forms[form] = pattern;
    });
  }
  return forms as UnitForms;
};

/**
 * A new locale with an app's own wording. The original is left as it is, and any relative wording is kept.
 * @example
 * const mine = customizeLocale(en, { units: { narrow: { minutes: "{0}min" } } });
 * formatDuration({ hours: 1, minutes: 5 }, mine, { style: "narrow" }); // "1h 5min"
 */
export function customizeLocale(locale: RelativeLocale, wording: LocaleWording): RelativeLocale;
export function customizeLocale(locale: Locale, wording: LocaleWording): Locale;
export function customizeLocale(locale: Locale, wording: LocaleWording): Locale {
  const base = dataOf(locale);
  const units: { [Key in TextStyle]?: UnitTable } = {};
  const lists: { [Key in TextStyle]?: ListPattern } = {};

  const readTable = (style: TextStyle, fields: unknown, stylePath: string): void => {
    const table = mapUnits((unit) => unitTableOf(base, style)[unit]);
    eachEntry(stylePath, fields, FIELDS, (field, forms, path) => {
      const unit = unitNamed(field);
      table[unit] = readForms(path, forms, table[unit]);
    });
    units[style] = table;
  };
  const readList = (style: TextStyle, text: unknown, path: string): void => {
    const separator = checkText(path, text);
    if (/\{\d+\}/.test(separator)) rejectValue(path, 'the text between items, such as ", "', text);
    lists[style] = [separator, separator, separator, separator];
  };

  eachEntry("wording", checkObject("wording", wording), ["units", "list"], (key, byStyle) => {
    eachEntry(key, byStyle, TEXT_STYLES, key === "units" ? readTable : readList);
  });
  return variantOf(locale, units, lists);
}
