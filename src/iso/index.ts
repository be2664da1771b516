export type { Amount } from "../amount/amount.js";
export type { ForeignDuration } from "../amount/foreign.js";
export type { AmountOptions } from "../amount/settings.js";
export type { Numeric } from "../decimal/read.js";
export type { LengthOptions } from "../units/lengths.js";
export type { DurationField } from "../units/unit.js";
export { formatIsoDuration, type IsoOptions } from "./format-iso-duration.js";
export { parseDuration } from "./parse-duration.js";
