import { add } from "./add.js";
import { type Decimal, fromDigits, isZero, placesOf, truncate } from "./decimal.js";
import { type RoundingMode, roundsAway } from "./rounding-mode.js";

/** Rounds to at most `places` fraction digits. */
export const round = (value: Decimal, places: number, mode: RoundingMode, negative: boolean): Decimal => {
  const droppedCount = placesOf(value) - places;
  if (droppedCount <= 0) return value;
  const truncated = truncate(value, places);
  const dropped = value.slice(-droppedCount);
  if (isZero(dropped)) return truncated;

  const firstDropped = +dropped.charAt(0);
  const pastHalf = firstDropped === 5 && !isZero(dropped.slice(1)) ? 1 : firstDropped - 5;
  const lastDigit = +truncated.slice(-1);
  if (!roundsAway(mode, negative, pastHalf, lastDigit % 2 === 1)) return truncated;
  return lastDigit < 9 ? truncated.slice(0, -1) + (lastDigit + 1) : add(truncated, fromDigits("1", places));
};
