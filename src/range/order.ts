import { sumExact } from "../amount/sum-exact.js";
import { sumWhole } from "../amount/sum-whole.js";
import type { Terms } from "../amount/terms.js";
import { isWhole } from "../check/limits.js";
import { compare } from "../decimal/compare.js";
import { SECONDS } from "../units/unit.js";

/** Whether whole numbers show that two amounts are in order, with the first at zero or above. */
const areSurelyInOrder = (low: Terms, high: Terms): boolean =>
  low.measures.inTicks.some((lengths, index) => {
    const highLengths = high.measures.inTicks[index];
    if (highLengths?.[SECONDS] !== lengths[SECONDS]) return false;
    const lowTicks = sumWhole(low.values, lengths);
    const highTicks = sumWhole(high.values, highLengths);
    if (lowTicks === undefined || highTicks === undefined) return false;
    // Two amounts between the same two ticks have equal sums, whichever is longer.
    return lowTicks >= 0 && (lowTicks < highTicks || (lowTicks === highTicks && isWhole(lowTicks)));
  });

export const isNegativeAmount = (terms: Terms): boolean => sumExact(terms).negative;

/** Whether an amount is zero or more, and another is at least as long. */
export const areInOrder = (low: Terms, high: Terms): boolean => {
  if (areSurelyInOrder(low, high)) return true;
  const lowSum = sumExact(low);
  const highSum = sumExact(high);
  return !lowSum.negative && !highSum.negative && compare(lowSum.total, highSum.total) <= 0;
};
