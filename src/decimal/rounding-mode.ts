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
 * @param awayIsEven Whether the result further from zero is the even one.
 */
export const roundsAway = (
  mode: RoundingMode,
  negative: boolean,
  pastHalf: number,
  awayIsEven: boolean,
): boolean => {
  switch (mode) {
    case "halfExpand":
      return pastHalf >= 0;
    case "trunc":
      return false;
    case "expand":
      return true;
    case "ceil":
      return !negative;
    case "floor":
      return negative;
    case "halfTrunc":
      return pastHalf > 0;
    case "halfCeil":
      return pastHalf === 0 ? !negative : pastHalf > 0;
    case "halfFloor":
      return pastHalf === 0 ? negative : pastHalf > 0;
    case "halfEven":
      return pastHalf === 0 ? awayIsEven : pastHalf > 0;
  }
};
