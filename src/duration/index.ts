export type { Locale } from "../locale/locale.js";
export type { DurationPart } from "../print/duration-parts.js";
export { DurationFormatter } from "./duration-formatter.js";
export type { DurationFields } from "./fields.js";
export { formatDuration } from "./format-duration.js";
export type { DurationOptions } from "./settings.js";
