import { reachOfError } from "../amount/double-error.js";
import { ROUNDING_MODES, type RoundingMode, roundsAway } from "../decimal/rounding-mode.js";
import { type Locale, type LocaleData, TEXT_STYLES, type TextStyle } from "../locale/locale.js";
import { UNIT_MILLISECONDS } from "../units/milliseconds.js";
import {
  DAYS,
  FIELDS,
  HOURS,
  MICROSECONDS,
  MILLISECONDS,
  MINUTES,
  SECONDS,
  type Unit,
  WEEKS,
} from "../units/unit.js";
import { isListOf, isOneOf, refuse, refuseOthers } from "./check.js";
import { withWholeClock } from "./clock.js";
import { unitsNamed } from "./print.js";
import { printTime } from "./print-time.js";

/**
 * The options of the light `humanize`. Each means what it does in `Humanizer`.
 * @example
 * const options: MiniHumanizeOptions = { style: "compact", maxUnits: 2 };
 */
export interface MiniHumanizeOptions {
  style?: TextStyle | "digital" | undefined;
  units?: readonly ("weeks" | "days" | "hours" | "minutes" | "seconds" | "milliseconds")[] | undefined;
  maxUnits?: number | undefined;
  inputUnit?: "seconds" | "milliseconds" | undefined;
  roundingMode?: RoundingMode | undefined;
}

/** For what the full entry may take. */
const SEE_FULL_ENTRY = "; see cldr-duration/humanize";
const OPTIONS = ["style", "units", "maxUnits", "inputUnit", "roundingMode"];

/** The error of a double's arithmetic is not time: 75.1 - 15.1 seconds are a minute, and not just below one. */
const withoutError = (time: number): number => {
  const nearestHalf = Math.round(time * 2) / 2;
  return Math.abs(time - nearestHalf) < reachOfError(time, 1e-3) ? nearestHalf : time;
};

/** Below a second the default units include milliseconds. A clock leaves no field out. */
const chooseUnits = (time: number, names: MiniHumanizeOptions["units"], digital: boolean): Unit[] => {
  if (names) return digital ? withWholeClock(unitsNamed(names)) : unitsNamed(names);
  if (digital) return [HOURS, MINUTES, SECONDS];
  return time && time < 1000 ? [SECONDS, MILLISECONDS] : [DAYS, HOURS, MINUTES, SECONDS];
};

/** The last unit to show: `maxUnits` of them count from the largest that fits in the time. */
const lastShown = (time: number, units: readonly Unit[], maxUnits: number): Unit => {
  let first = 0;
  while (time < UNIT_MILLISECONDS[units[first] as Unit] && first < units.length - 1) first++;
  return units[Math.min(first + maxUnits, units.length) - 1] as Unit;
};

/**
 * Splits a number of milliseconds into units, rounds it and prints it, as the full `humanize` does.
 * @example
 * humanize(7_440_000, de); // "2 Stunden, 4 Minuten"
 */
export const humanize = (amount: number, locale: Locale, options: MiniHumanizeOptions = {}): string => {
  const {
    style = "long",
    units: names,
    maxUnits = Infinity,
    inputUnit = "milliseconds",
    roundingMode = style === "digital" ? "trunc" : "halfExpand",
  } = options;
  refuseOthers(options, OPTIONS, SEE_FULL_ENTRY);
  if (style !== "digital" && !isOneOf(style, TEXT_STYLES)) refuse("style");
  if (names !== undefined && !isListOf(names, FIELDS.slice(WEEKS, MICROSECONDS)))
    refuse("units", SEE_FULL_ENTRY);
  if (maxUnits !== Math.floor(maxUnits) || maxUnits < 1) refuse("maxUnits");
  if (inputUnit !== "seconds" && inputUnit !== "milliseconds") refuse("inputUnit", SEE_FULL_ENTRY);
  if (!isOneOf(roundingMode, ROUNDING_MODES)) refuse("roundingMode");
  const data = locale.data as LocaleData;
  const negative = amount < 0;
  let time = typeof amount === "number" ? Math.abs(amount) * (inputUnit === "seconds" ? 1000 : 1) : NaN;
  if (!(time < 1e15)) refuse("amount", SEE_FULL_ENTRY);
  if (!data) refuse("locale");
  if (time % 1) time = withoutError(time);

  const units = chooseUnits(time, names, style === "digital");
  let last = lastShown(time, units, maxUnits);

  // Round to whole ones of the last unit.
  const step = UNIT_MILLISECONDS[last];
  const count = Math.floor(time / step);
  const excess = time - count * step;
  time -= excess;
  if (excess && roundsAway(roundingMode, negative, excess * 2 - step, count % 2 > 0)) {
    time += step;
    // A carry can change the units: 59.7 seconds become a minute.
    last = lastShown(time, units, maxUnits);
  }
  return printTime(data, time, negative && time ? data.numbers[0].minusSign : "", units, last, style);
};
