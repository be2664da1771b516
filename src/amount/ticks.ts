// Turns one number into ticks, with the result that exact digits would give. Each function returns
// NaN where doubles cannot be sure of that, and the caller goes on to shorter ticks or to exact digits.

import { TWO_TO_THE_53 } from "../check/limits.js";
import { MICROSECONDS, MILLISECONDS, type Unit } from "../units/unit.js";
import type { TickLengths } from "./measures.js";

/**
 * A time between two whole ticks is held as n + 0.25 or n + 0.75. That lies on the same side of every
 * whole and half tick as the true time, so it rounds alike to any step of whole ticks.
 */
const betweenTicks = (ticks: number, lengths: TickLengths): number => {
  const whole = Math.floor(ticks);
  const quarters = ticks - whole < 0.5 ? 0.25 : 0.75;
  // Exact digits may take a double for a round time nearby. That moves it by less than both of these.
  const doubt = Math.min(ticks * 1e-11, lengths[MICROSECONDS] + ticks * 1e-15);
  return Math.abs(ticks - whole - quarters) < 0.25 - doubt ? whole + quarters : NaN;
};

/** The ticks of digits ÷ divisor units, where the divisor is a power of ten. */
const writtenTicks = (digits: number, divisor: number, length: number, lengths: TickLengths): number => {
  const product = digits * length;
  // Cancelling a ten may make the product small enough for a double.
  if (product >= TWO_TO_THE_53 && divisor > 1 && length % 10 === 0)
    return writtenTicks(digits, divisor / 10, length / 10, lengths);
  const ticks = product / divisor;
  return product < TWO_TO_THE_53 && Math.floor(ticks) * divisor === product
    ? ticks
    : betweenTicks(ticks, lengths);
};

/** The ticks of a computed double. One within a hair of a round time is that time, as in `withoutDoubleError`. */
const computedTicks = (ticks: number, lengths: TickLengths): number => {
  const nearest = Math.round(ticks);
  // Whole milliseconds always end in enough zeros, and so does any count of ten digits when written with twelve.
  const isRound = lengths[MILLISECONDS] === 1 || nearest < 1e10;
  const distance = Math.abs(ticks - nearest) + ticks * 4e-16;
  const reach = Math.min(ticks * 4e-13, lengths[MICROSECONDS] / 2);
  return isRound && distance < reach ? nearest : betweenTicks(ticks, lengths);
};

/** Below this, a double's digits are taken as written. A text's always are, and a double holds 15 of them. */
export const WRITTEN_IN_DOUBLE = 1e12;
export const WRITTEN_IN_TEXT = 1e15;

/** The ticks of a count of a unit, with its sign. */
export const toTicks = (count: number, unit: Unit, lengths: TickLengths, writtenBelow: number): number => {
  const length = lengths[unit];
  if (length < 1) return count ? NaN : 0;
  if (count % 1 === 0) return count * length;
  if (count < 0) return -toTicks(-count, unit, lengths, writtenBelow);
  for (let divisor = 10; count * divisor < writtenBelow; divisor *= 10) {
    // Beyond this, a power of ten is itself no exact double.
    if (divisor > 1e22) return NaN;
    const digits = Math.round(count * divisor);
    if (digits / divisor === count) return writtenTicks(digits, divisor, length, lengths);
  }
  return computedTicks(count * length, lengths);
};

/** Below this, a double holds every quarter of a tick. */
export const MAX_WITH_QUARTERS = 1e15;
