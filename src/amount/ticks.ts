// Turns one number into ticks, with the result that exact digits would give. Where doubles cannot be sure
// of that, the result is `undefined`, and the caller goes on to shorter ticks or to exact digits.

import { TWO_TO_THE_53 } from "../check/limits.js";
import { MICROSECONDS, MILLISECONDS } from "../units/unit.js";
import { reachOfError } from "./double-error.js";
import type { TickLengths } from "./measures.js";

/** A decimal's double, and its product with a length, are each off by 2^-53 of themselves at most. This covers both. */
const PRODUCT_ERROR = 4e-16;

/**
 * A time between two whole ticks is held as n + 0.25 or n + 0.75. That lies on the same side of every
 * whole and half tick as the true time, so it rounds alike to any increment of whole ticks.
 * @param doubt How far the true time may be from `ticks`.
 */
const betweenTicks = (ticks: number, doubt: number): number | undefined => {
  const whole = Math.floor(ticks);
  const quarters = ticks - whole < 0.5 ? 0.25 : 0.75;
  return Math.abs(ticks - whole - quarters) < 0.25 - doubt ? whole + quarters : undefined;
};

/** The ticks of digits ÷ divisor units, where the divisor is a power of ten. */
const writtenTicks = (digits: number, divisor: number, length: number): number | undefined => {
  const product = digits * length;
  // Cancelling a ten may make the product small enough for a double.
  if (product >= TWO_TO_THE_53 && divisor > 1 && length % 10 === 0)
    return writtenTicks(digits, divisor / 10, length / 10);
  const ticks = product / divisor;
  return product < TWO_TO_THE_53 && Math.floor(ticks) * divisor === product
    ? ticks
    : betweenTicks(ticks, ticks * PRODUCT_ERROR);
};

/** The ticks of a computed double, without its error. */
const computedTicks = (ticks: number, lengths: TickLengths): number | undefined => {
  const nearest = Math.round(ticks);
  const reach = reachOfError(ticks, lengths[MICROSECONDS]);
  const doubt = ticks * PRODUCT_ERROR;
  // Whole milliseconds always end in two zeros, and so does any count of ten digits when written with twelve.
  const isRound = lengths[MILLISECONDS] === 1 || nearest < 1e10;
  return isRound && Math.abs(ticks - nearest) < reach - doubt ? nearest : betweenTicks(ticks, reach + doubt);
};

/** 10^22 is the last power of ten that a double holds exactly. */
const MAX_DIVISOR = 1e22;

/**
 * The ticks of a count of a unit, with its sign.
 * @param writtenBelow Digits that make a number below this are taken as written.
 */
export const toTicks = (
  count: number,
  length: number,
  lengths: TickLengths,
  writtenBelow: number,
): number | undefined => {
  if (length < 1) return count === 0 ? 0 : undefined;
  if (count % 1 === 0) return count * length;
  if (count < 0) {
    const ticks = toTicks(-count, length, lengths, writtenBelow);
    return ticks && -ticks;
  }
  for (let divisor = 10; count * divisor < writtenBelow; divisor *= 10) {
    if (divisor > MAX_DIVISOR) return undefined;
    const digits = Math.round(count * divisor);
    if (digits / divisor === count) return writtenTicks(digits, divisor, length);
  }
  return computedTicks(count * length, lengths);
};
