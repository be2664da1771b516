export type { Locale } from "../locale/locale.js";
export type { DurationPart } from "../print/duration-parts.js";
export { createDurationFormat } from "./create-duration-format.js";
export { installDurationFormat } from "./install-duration-format.js";
export type {
  CreateOptions,
  DurationFormat,
  DurationFormatConstructor,
  DurationFormatOptions,
  InstallOptions,
  ResolvedDurationFormatOptions,
} from "./types.js";
