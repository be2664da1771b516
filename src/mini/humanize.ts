import { reachOfError } from "../amount/double-error.js";
import { ROUNDING_MODES, type RoundingMode, roundsAway } from "../decimal/rounding-mode.js";
import { type Locale, type LocaleData, TEXT_STYLES, type TextStyle } from "../locale/locale.js";
import { UNIT_MILLISECONDS } from "../units/milliseconds.js";
import { DAYS, HOURS, MILLISECONDS, MINUTES, SECONDS, type Unit, WEEKS } from "../units/unit.js";
import { areUnits, checkOptions, isOneOf, needsFullEntry } from "./check.js";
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

const takesOption = (name: string, value: unknown): boolean =>
  (name === "style" && (isOneOf(value, TEXT_STYLES) || value === "digital")) ||
  (name === "units" && areUnits(value, WEEKS, MILLISECONDS)) ||
  (name === "maxUnits" && typeof value === "number" && value >= 1 && !(value % 1)) ||
  (name === "inputUnit" && isOneOf(value, ["seconds", "milliseconds"])) ||
  (name === "roundingMode" && isOneOf(value, ROUNDING_MODES));

/** The error of a double's arithmetic is not time: 75.1 - 15.1 seconds are a minute, and not just below one. */
const withoutError = (time: number): number => {
  const nearestHalf = Math.round(time * 2) / 2;
  return Math.abs(time - nearestHalf) < reachOfError(time, 1e-3) ? nearestHalf : time;
};

/** Below a second the default units include milliseconds. A clock leaves no field out. */
const chooseUnits = (time: number, options: MiniHumanizeOptions): Unit[] => {
  const digital = options.style === "digital";
  if (options.units) return digital ? withWholeClock(unitsNamed(options.units)) : unitsNamed(options.units);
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
  checkOptions(options, takesOption, "humanize");
  const data = locale.data as LocaleData;
  const negative = amount < 0;
  let time =
    typeof amount === "number" ? Math.abs(amount) * (options.inputUnit === "seconds" ? 1000 : 1) : NaN;
  if (!(time < 1e15)) needsFullEntry("amount", "humanize");
  if (!data) needsFullEntry("locale", "humanize");
  if (time % 1) time = withoutError(time);

  const units = chooseUnits(time, options);
  const maxUnits = options.maxUnits || units.length;
  let last = lastShown(time, units, maxUnits);

  // Round to whole ones of the last unit.
  const step = UNIT_MILLISECONDS[last];
  const count = Math.floor(time / step);
  const excess = time - count * step;
  const mode = options.roundingMode || (options.style === "digital" ? "trunc" : "halfExpand");
  time -= excess;
  if (excess && roundsAway(mode, negative, excess * 2 - step, count % 2 === 1)) {
    time += step;
    // A carry can change the units: 59.7 seconds become a minute.
    last = lastShown(time, units, maxUnits);
  }
  return printTime(
    data,
    time,
    negative && time ? data.numbers[0].minusSign : "",
    units,
    last,
    options.style || "long",
  );
};
