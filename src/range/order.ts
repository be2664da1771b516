import type { Terms } from "../amount/amount.js";
import { sumExact } from "../amount/sum-exact.js";
import { sumWhole } from "../amount/sum-whole.js";
import { rejectValue } from "../check/errors.js";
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
    // Two amounts between the same two ticks have equal sums, whichever is longer.
    return lowTicks >= 0 && (lowTicks < highTicks || (lowTicks === highTicks && isWhole(lowTicks)));
  });

/** Checks that a range starts at zero or later, and does not end before it starts. */
export const checkOrder = (low: Terms, high: Terms, from: unknown, to: unknown): void => {
  if (areSurelyInOrder(low, high)) return;
  const lowSum = sumExact(low);
  const highSum = sumExact(high);
  if (lowSum.negative) rejectValue("from", "zero or more", from);
  if (highSum.negative || compare(lowSum.total, highSum.total) > 0)
    rejectValue("to", "at least as long as from", to);
};
