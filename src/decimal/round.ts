import { add } from "./add.js";
import { type Decimal, isZero, placesOf, truncate } from "./decimal.js";

export const ROUNDING_MODES = [
  "halfEven",
  "halfExpand",
  "halfTrunc",
  "halfCeil",
  "halfFloor",
  "ceil",
  "floor",
  "expand",
  "trunc",
] as const;

/**
 * How a value between two results is rounded, named as in `Intl.NumberFormat`.
 * @example
 * const mode: RoundingMode = "halfExpand";
 */
export type RoundingMode = (typeof ROUNDING_MODES)[number];

/**
 * Whether a value that lies between two results goes to the one further from zero.
 * @param pastHalf Positive beyond the midpoint, zero on it, negative before it.
 * @param parity 1 if the result nearer to zero is an odd multiple of the step, else 0.
 */
export const roundsAway = (
  mode: RoundingMode,
  negative: boolean,
  pastHalf: number,
  parity: number,
): boolean => {
  if (pastHalf && mode[0] === "h") return pastHalf > 0;
  if (mode === "halfEven") return parity > 0;
  return mode !== "trunc" && (negative ? /expand|floor/i : /expand|ceil/i).test(mode);
};

/** Rounds to at most `places` fraction digits. */
export const round = (value: Decimal, places: number, mode: RoundingMode, negative: boolean): Decimal => {
  const excess = placesOf(value) - places;
  if (excess <= 0) return value;
  const kept = truncate(value, places);
  const last = +kept.slice(-1);
  const next = +(value[value.length - excess] as string);
  // The digits after the next one matter only where it leaves the value on a result or a midpoint.
  const tenths = next % 5 || isZero(value.slice(value.length - excess + 1)) ? next : next + 1;
  if (!tenths || !roundsAway(mode, negative, tenths - 5, last % 2)) return kept;
  return last < 9 ? kept.slice(0, -1) + (last + 1) : add(kept, "1", 1, places);
};
