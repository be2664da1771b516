export type { Locale } from "../locale/locale.js";
export { hasWords } from "./has-words.js";
export { matchLocale } from "./match-locale.js";
export { matchTag } from "./match-tag.js";
