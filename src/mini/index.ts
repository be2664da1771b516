// The light entry. It takes only numbers and a few options, so it needs no readers or exact
// digits. Start here to see how the library works: the full entry does the same in more stages.

export type { RoundingMode } from "../decimal/rounding-mode.js";
export type { Locale, TextStyle } from "../locale/locale.js";
export type { RelativeLocale } from "../locale/relative.js";
export { formatRelative, type MiniRelativeOptions } from "./format-relative.js";
export { humanize, type MiniHumanizeOptions } from "./humanize.js";
