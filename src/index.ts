export * from "./duration/index.js";
export * from "./humanize/index.js";
export { formatList, type ListOptions } from "./list/format-list.js";
export { customizeLocale, type LocaleWording } from "./locale/customize-locale.js";
export type { ClockFields, PluralCategory, Width } from "./locale/locale.js";
export { pluralCategory } from "./locale/plural-category.js";
export type { DurationField, DurationUnit } from "./locale/units.js";
export * from "./match/index.js";
export * from "./number/index.js";
