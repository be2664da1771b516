export type { Locale } from "../locale/locale.js";
export type { DurationParseError, SyntaxFault } from "../parse/errors.js";
export type { ParsedFields } from "../parse/fields.js";
export type { ParserOptions } from "../parse/settings.js";
export type { DurationField } from "../units/unit.js";
export { type FoundDuration, findDurations } from "./find-durations.js";
export { parseDurationRange } from "./parse-duration-range.js";
export type { DurationRange } from "./read-range.js";
export type { FinderOptions } from "./settings.js";
