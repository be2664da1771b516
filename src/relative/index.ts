export type { EpochUnit } from "../calendar/epoch.js";
export type { DateInput } from "../calendar/read-date.js";
export type { TimeZoneInput } from "../calendar/read-zone.js";
export type { RelativeLocale } from "../locale/relative.js";
export type { RelativePart } from "../print/relative-parts.js";
export { type FormatRelativeOptions, formatRelative } from "./format-relative.js";
export type { RelativeOptions, RelativeStep } from "./options.js";
export { RelativeFormatter } from "./relative-formatter.js";
export type { RelativeSelection } from "./select.js";
