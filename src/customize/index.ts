export type { Locale, PluralCategory, TextStyle } from "../locale/locale.js";
export type { RelativeLocale } from "../locale/relative.js";
export type { DurationField } from "../units/unit.js";
export { customizeLocale, type LocaleWording } from "./customize-locale.js";
export type { OwnFrame, OwnRelativeWording, OwnTense } from "./customize-relative.js";
export type { OwnForms } from "./read-wording.js";
