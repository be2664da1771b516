import { rejectValue } from "../check/errors.js";
import { checkText } from "../check/limits.js";
import { checkObject } from "../check/objects.js";
import {
  dataOf,
  type ListPattern,
  type Locale,
  TEXT_STYLES,
  type TextStyle,
  type UnitStyle,
  type UnitTable,
} from "../locale/locale.js";
import { type RelativeLocale, relativeDataOf } from "../locale/relative.js";
import { unitTableOf } from "../locale/styles.js";
import { variantOf } from "../locale/variant.js";
import { type DurationField, FIELDS, mapUnits, unitNamed } from "../units/unit.js";
import { customizeRelative, type OwnRelativeWording } from "./customize-relative.js";
import { eachEntry, type OwnForms, readOwnForms } from "./read-wording.js";

/**
 * An app's own wording, by style. In a pattern, `{0}` stands for the number.
 * @example
 * const wording: LocaleWording = { units: { narrow: { minutes: "{0}min" } }, list: { narrow: " " } };
 */
export interface LocaleWording {
  /**
   * By style and field: one pattern for every plural form, or a pattern by form. Giving `other` replaces all
   * the locale's forms. Defaults to the locale's.
   */
  units?: { [Key in TextStyle]?: { [Field in DurationField]?: OwnForms } } | undefined;
  /** By style: the words and patterns of relative time. Defaults to the locale's. */
  relative?: { [Key in TextStyle]?: OwnRelativeWording } | undefined;
  /** By style: the text between all the items of the unit list. Defaults to the locale's. */
  list?: { [Key in TextStyle]?: string } | undefined;
}

/**
 * A new locale with an app's own wording. The original is left as it is.
 * @example
 * const mine = customizeLocale(en, { units: { narrow: { minutes: "{0}min" } } });
 * formatDuration({ hours: 1, minutes: 5 }, mine, { style: "narrow" }); // "1h 5min"
 */
export function customizeLocale(locale: RelativeLocale, wording: LocaleWording): RelativeLocale;
export function customizeLocale(locale: Locale, wording: LocaleWording): Locale;
export function customizeLocale(locale: Locale, wording: LocaleWording): Locale {
  const base = dataOf(locale);
  const units: { [Key in UnitStyle]?: UnitTable } = {};
  const lists: { [Key in TextStyle]?: ListPattern } = {};

  const readTable = (style: UnitStyle, fields: unknown, stylePath: string): void => {
    const table = mapUnits((unit) => unitTableOf(base, style)[unit]);
    eachEntry(stylePath, fields, FIELDS, (field, forms, path) => {
      const unit = unitNamed(field);
      table[unit] = readOwnForms(path, forms, table[unit], base);
    });
    units[style] = table;
    // The digital style takes an app's narrow wording, also where the locale has other words for it.
    if (style === "narrow" && base.units.digital) readTable("digital", fields, stylePath);
  };
  const readList = (style: TextStyle, text: unknown, path: string): void => {
    const separator = checkText(path, text);
    if (/\{\d+\}/.test(separator)) rejectValue(path, 'the text between items, such as ", "', text);
    lists[style] = [separator, separator, separator, separator];
  };

  eachEntry("wording", checkObject("wording", wording), ["units", "list", "relative"], (key, byStyle) => {
    if (key !== "relative") eachEntry(key, byStyle, TEXT_STYLES, key === "units" ? readTable : readList);
  });
  const variant = variantOf(locale, units, lists);
  if (variant.relativeData || wording.relative !== undefined)
    variant.relativeData = customizeRelative(wording.relative, relativeDataOf(locale), variant);
  return variant;
}
