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
  // The modes that start with "half" go to the nearer result, and choose only for a tie.
  if (pastHalf && mode[0] === "h") return pastHalf > 0;
  switch (mode) {
    case "halfExpand":
    case "expand":
      return true;
    case "halfCeil":
    case "ceil":
      return !negative;
    case "halfFloor":
    case "floor":
      return negative;
  }
  return mode === "halfEven" && awayIsEven;
};
