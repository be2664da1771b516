export type { Locale } from "../locale/locale.js";
export type { DurationField } from "../units/unit.js";
export { DurationParser } from "./duration-parser.js";
export type { DurationParseError, SyntaxFault } from "./errors.js";
export type { ParsedFields } from "./fields.js";
export { parseLocalizedDuration } from "./parse-localized-duration.js";
export { parseSystemDuration, type SystemFormat } from "./parse-system-duration.js";
export type { ParserOptions } from "./settings.js";
export type { Spelled } from "./spelled.js";
