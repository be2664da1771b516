export type { Locale } from "../locale/locale.js";
export { matchLocale } from "./match-locale.js";
