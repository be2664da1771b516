export type { Locale, Width } from "../../locale/locale.js";
export type { RelativeLocale } from "../../locale/relative.js";
export type { NumberPart } from "../../print/parts.js";
export type { RelativePart } from "../../print/relative-parts.js";
export type { CreateOptions, InstallOptions, Locales } from "../types.js";
export { createRelativeTimeFormat, installRelativeTimeFormat } from "./create-relative-time-format.js";
export type {
  RelativeTimeFormat,
  RelativeTimeFormatConstructor,
  RelativeTimeFormatOptions,
  RelativeTimeUnit,
  ResolvedRelativeTimeFormatOptions,
} from "./types.js";
