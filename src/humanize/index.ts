export type { DurationFields } from "../duration/fields.js";
export type { DurationPart } from "../duration/print.js";
export type { Locale } from "../locale/locale.js";
export type { Amount } from "./amount.js";
export { durationTotal } from "./duration-total.js";
export { humanize } from "./humanize.js";
export { Humanizer } from "./humanizer.js";
export { parseDuration } from "./parse-duration.js";
export type { AmountOptions, HumanizerOptions } from "./settings.js";
