export type { Amount } from "../amount/amount.js";
export { formatIsoDuration, type IsoOptions } from "./format-iso-duration.js";
export { parseDuration } from "./parse-duration.js";
