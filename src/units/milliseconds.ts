import type { ByUnit } from "./unit.js";

/** By unit: its milliseconds. A day has them on the wall clock, and a month and a year on average. */
export const UNIT_MILLISECONDS: Readonly<ByUnit<number>> = [
  31556952000, 2629746000, 604800000, 86400000, 3600000, 60000, 1000, 1, 1e-3, 1e-6,
];
