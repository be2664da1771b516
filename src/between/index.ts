export type { EpochUnit } from "../calendar/epoch.js";
export type { DateInput, TimestampSeconds } from "../calendar/read-date.js";
export type { TimeZoneInput } from "../calendar/read-zone.js";
export type { DurationField } from "../units/unit.js";
export { type BetweenOptions, durationBetween } from "./duration-between.js";
