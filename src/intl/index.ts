export type { Locale, Width } from "../locale/locale.js";
export type { DurationPart } from "../print/duration-parts.js";
export type { NumberPart } from "../print/parts.js";
export type { DurationField, DurationUnit } from "../units/unit.js";
export { createDurationFormat } from "./create-duration-format.js";
export { installDurationFormat } from "./install-duration-format.js";
export type {
  CreateOptions,
  DurationFormat,
  DurationFormatConstructor,
  DurationFormatOptions,
  DurationInput,
  InstallOptions,
  Locales,
  ResolvedDurationFormatOptions,
} from "./types.js";
