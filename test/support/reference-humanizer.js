// What Humanizer should print, worked out in BigInt from the manual's rules and sharing no code with it.
// Times are in 10^-30 seconds, in which every input and step of the tests is a whole number.

import { magnitudeOf, toFraction } from "./exact.js";
import { FIELDS } from "./names.js";

export const SECOND = 10n ** 30n;

export function scaled(size, decimal) {
  const [numerator, denominator] = toFraction(String(decimal));
  return (size * numerator) / denominator;
}

/** By field name. */
export function lengthsOf({ hoursPerDay = 24, daysPerWeek = 7, daysPerMonth, daysPerYear }) {
  const days = scaled(3600n * SECOND, hoursPerDay);
  const years =
    daysPerYear || !daysPerMonth ? scaled(days, daysPerYear ?? 365.2425) : scaled(days, daysPerMonth) * 12n;
  const months = daysPerMonth ? scaled(days, daysPerMonth) : years / 12n;
  const exact = [3600e9, 60e9, 1e9, 1e6, 1e3, 1].map((size) => (BigInt(size) * SECOND) / 10n ** 9n);
  return Object.fromEntries(
    [years, months, scaled(days, daysPerWeek), days, ...exact].map((size, unit) => [FIELDS[unit], size]),
  );
}

/** The exponent of ten at which a chain of Precision calls rounds a value, or else its increment. */
function stepOf([[method, ...args], [modifier, ...more] = []], value) {
  const significant = (count) => magnitudeOf(value) + 1 - count;
  if (method === "increment") return { increment: args[0] };
  if (method === "currency") return { increment: "0.05" };
  if (/Significant/.test(method)) return { exponent: significant(args.at(-1)) };
  const fraction = -(args.at(-1) ?? 0);
  if (modifier === "withMinDigits" || more[2] === "relaxed")
    return { exponent: Math.min(fraction, significant(more[1] ?? more[0])) };
  if (modifier === "withMaxDigits" || more[2] === "strict")
    return { exponent: Math.max(fraction, significant(more[1] ?? more[0])) };
  return { exponent: fraction };
}

/** The units that may be printed: those named, and in the digital style those that complete a clock. */
export function unitsOf({ units, style, clock = "" }) {
  const set = new Set(units);
  if (style === "digital") {
    const inClock = new Set([...clock].map((letter) => ({ h: "hours", m: "minutes", s: "seconds" })[letter]));
    for (const name of units)
      if (FIELDS.indexOf(name) >= 4) inClock.add(FIELDS[Math.min(FIELDS.indexOf(name), 6)]);
    if (inClock.size > 1) for (const name of [...inClock, "minutes"]) set.add(name);
  }
  return FIELDS.filter((name) => set.has(name));
}

/** The possible results next below and above a time without its sign. */
function neighboursOf(time, options) {
  const { maxUnits = 10, precision = [["integer"]], style, clock } = options;
  const lengths = lengthsOf(options);
  const units = unitsOf(options);
  const fitting = units.findIndex((name) => time >= lengths[name]);
  const first = fitting < 0 ? units.length - 1 : fitting;
  const named = style === "digital" && clock ? units.indexOf(clock === "hm" ? "minutes" : "seconds") : 0;
  const last = Math.max(Math.min(first + maxUnits, units.length) - 1, named);

  const candidates = [];
  let rest = time;
  for (const name of units.slice(0, last)) {
    rest %= lengths[name];
    candidates.push(time - rest, time - rest + lengths[name]);
  }
  const size = lengths[units[last]];
  if (first === last && last < units.length - 1) candidates.push(size);
  const { increment, exponent } = stepOf(precision, [rest, size]);
  const step = increment
    ? scaled(size, increment)
    : exponent < 0
      ? size / 10n ** BigInt(-exponent)
      : size * 10n ** BigInt(exponent);
  candidates.push(time - (rest % step), time - (rest % step) + step);

  candidates.sort((a, b) => (a < b ? -1 : 1));
  return [candidates.findLast((point) => point <= time), candidates.find((point) => point >= time)];
}

/** The signed times that a mode allows: one, or for a tie under `halfEven` either neighbour. */
export function allowedResults(amount, options) {
  const sign = amount < 0n ? -1n : 1n;
  const time = amount * sign;
  const [trunc, expand] = neighboursOf(time, options).map((point) => point * sign);
  const { roundingMode: mode } = options;
  const lean = (2n * amount - trunc - expand) * sign;
  if (mode.startsWith("half") && lean) return [lean > 0n ? expand : trunc];
  const [floor, ceil] = sign < 0n ? [expand, trunc] : [trunc, expand];
  const direction = mode.replace("half", "").toLowerCase();
  return direction === "even" ? [trunc, expand] : [{ trunc, expand, floor, ceil }[direction]];
}

/** The signed time that parts in ASCII digits stand for, and their fields as text. */
export function readBack(parts, options) {
  const lengths = lengthsOf(options);
  const fields = {};
  for (const { type, value, unit } of parts) {
    if (/integer|decimal|fraction/.test(type)) fields[`${unit}s`] = (fields[`${unit}s`] ?? "") + value;
  }
  const time = Object.entries(fields).reduce((sum, [name, text]) => sum + scaled(lengths[name], text), 0n);
  return { fields, time: parts[0].type === "minusSign" ? -time : time };
}
