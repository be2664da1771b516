export type { DurationFields } from "../duration/fields.js";
export type { DurationPart } from "../duration/printer.js";
export type { Locale } from "../locale/locale.js";
export type { Amount } from "./amount.js";
export { humanize } from "./humanize.js";
export { Humanizer, type HumanizerOptions } from "./humanizer.js";
export { parseDuration } from "./parse-duration.js";
