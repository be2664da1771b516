export type { Locale } from "../locale/locale.js";
export type { RelativeLocale } from "../locale/relative.js";
export { customizeLocale, type LocaleWording } from "./customize-locale.js";
