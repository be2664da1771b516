import { reachOfError } from "../amount/double-error.js";
import { isBlank } from "../check/objects.js";
import { ROUNDING_MODES, type RoundingMode, roundsAway } from "../decimal/rounding-mode.js";
import { HUMANIZER_OPTIONS } from "../humanize/option-names.js";
import type { GeneratedLocale, Locale, TextStyle } from "../locale/locale.js";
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
  /**
   * How long the words are. `compact` is the shortest text that cannot be misread, and `digital` is a clock.
   * Defaults to `long`.
   */
  style?: TextStyle | "digital" | undefined;
  /** The fields that may be shown. Defaults to days to seconds; in the digital style, hours to seconds. */
  units?: readonly ("weeks" | "days" | "hours" | "minutes" | "seconds" | "milliseconds")[] | undefined;
  /**
   * Shows at most this many adjacent entries of `units`, from the largest that is not zero. Defaults to all.
   */
  maxUnits?: number | undefined;
  /** What the number counts. Defaults to `milliseconds`. */
  inputUnit?: "seconds" | "milliseconds" | undefined;
  /** How the last unit is rounded. Defaults to `halfExpand`, and to `trunc` in the digital style. */
  roundingMode?: RoundingMode | undefined;
  /** The text for NaN, an infinity, `null` and `undefined`. By default those are errors. */
  placeholder?: string | undefined;
}

/** For what the full entry may take. */
const SEE_FULL_ENTRY = "; see cldr-duration/humanize";
const STYLES = ["long", "short", "narrow", "compact", "digital"];
const OPTIONS = ["style", "units", "maxUnits", "inputUnit", "roundingMode", "placeholder"];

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
export const humanize = (
  amount: number | null | undefined,
  locale: Locale,
  options: MiniHumanizeOptions = {},
): string => {
  refuseOthers(options, OPTIONS, HUMANIZER_OPTIONS, SEE_FULL_ENTRY);
  const {
    style = "long",
    units: names,
    maxUnits = Infinity,
    inputUnit = "milliseconds",
    roundingMode = style === "digital" ? "trunc" : "halfExpand",
    placeholder,
  } = options;
  if (!isOneOf(style, STYLES)) refuse("style");
  if (names !== undefined && !isListOf(names, FIELDS.slice(WEEKS, MICROSECONDS)))
    refuse("units", SEE_FULL_ENTRY);
  if (maxUnits !== Math.floor(maxUnits) || maxUnits < 1) refuse("maxUnits");
  if (inputUnit !== "seconds" && inputUnit !== "milliseconds") refuse("inputUnit", SEE_FULL_ENTRY);
  if (!isOneOf(roundingMode, ROUNDING_MODES)) refuse("roundingMode");
  const data = (locale as GeneratedLocale | undefined)?.data;
  if (!data?.plural) refuse("locale");
  if (placeholder !== undefined) {
    if (typeof placeholder !== "string") refuse("placeholder");
    if (typeof amount === "number" ? !isFinite(amount) : isBlank(amount)) return placeholder;
  }
  let time = typeof amount === "number" ? Math.abs(amount) * (inputUnit === "seconds" ? 1000 : 1) : NaN;
  if (!(time < 1e15)) refuse("amount", SEE_FULL_ENTRY);
  const negative = (amount as number) < 0;

  // The error of a double's arithmetic is not time: 75.1 - 15.1 seconds are a minute, and not just below one.
  const nearestHalf = Math.round(time * 2) / 2;
  if (time !== nearestHalf && Math.abs(time - nearestHalf) < reachOfError(time, 1e-3)) time = nearestHalf;

  const units = chooseUnits(time, names, style === "digital");
  let last = lastShown(time, units, maxUnits);

  // Round to whole ones of the last unit.
  const length = UNIT_MILLISECONDS[last];
  const count = Math.floor(time / length);
  const excess = time - count * length;
  time -= excess;
  if (excess && roundsAway(roundingMode, negative, excess * 2 - length, count % 2 > 0)) {
    time += length;
    // A carry can change the units: 59.7 seconds become a minute.
    last = lastShown(time, units, maxUnits);
  }
  const sign = negative && time ? data.numbers[0].minusSign : "";
  return printTime(locale as GeneratedLocale, time, sign, units, last, style);
};
