export type { Amount } from "../amount/amount.js";
export type { HumanizerOptions } from "../humanize/settings.js";
export type { Locale } from "../locale/locale.js";
export { humanizeRange } from "./humanize-range.js";
