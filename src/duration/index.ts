export type { DurationFields } from "../fields/field-values.js";
export type { Locale } from "../locale/locale.js";
export type { DurationPart } from "../print/duration-parts.js";
export { DurationFormatter } from "./duration-formatter.js";
export { formatDuration } from "./format-duration.js";
export type { DurationOptions } from "./settings.js";
