export type { DateInput } from "../calendar/read-date.js";
export { type BetweenOptions, durationBetween } from "./duration-between.js";
