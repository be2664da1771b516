export type { EpochUnit } from "../calendar/epoch.js";
export type { DateInput } from "../calendar/read-date.js";
export type { TimeZoneInput } from "../calendar/read-zone.js";
export { type BetweenOptions, durationBetween } from "./duration-between.js";
