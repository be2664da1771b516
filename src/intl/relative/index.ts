export type { RelativeLocale } from "../../locale/relative.js";
export type { CreateOptions, InstallOptions } from "../types.js";
export { createRelativeTimeFormat, installRelativeTimeFormat } from "./create-relative-time-format.js";
export type {
  RelativeTimeFormat,
  RelativeTimeFormatConstructor,
  RelativeTimeFormatOptions,
  ResolvedRelativeTimeFormatOptions,
} from "./types.js";
