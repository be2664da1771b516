import type { BetweenOptions } from "../between/duration-between.js";
import type { EpochUnit } from "../calendar/epoch.js";
import { rejectValue } from "../check/errors.js";
import { oneOf } from "../check/options.js";
import { SCRIPT_FORMATS, type ScriptFormat } from "../embed/output.js";
import type { HumanizerOptions } from "../humanize/settings.js";
import type { RelativeOptions } from "../relative/options.js";
import { type Flags, splitList } from "./arguments.js";
import { parsePrecision } from "./precision-text.js";

type TextFlag = { [Name in keyof Flags]-?: Required<Flags>[Name] extends string ? Name : never }[keyof Flags];

function readNumber(flags: Flags, name: TextFlag, pattern: RegExp, expected: string): number | undefined {
  const text = flags[name];
  if (text === undefined) return undefined;
  return pattern.test(text) ? Number(text) : rejectValue(`--${name}`, expected, text);
}

const readCount = (flags: Flags, name: TextFlag) => readNumber(flags, name, /^\d+$/, "a whole number");

export function readFormat({ format = "script" }: Flags): ScriptFormat {
  return oneOf("--format", format, SCRIPT_FORMATS);
}

/** The flags that say how dates are read, as options. */
export function toDateOptions(flags: Flags): Pick<BetweenOptions, "timeZone" | "epochUnit"> {
  return { timeZone: flags["time-zone"], epochUnit: flags["epoch-unit"] as EpochUnit | undefined };
}

/** The flags of `relative` as options. */
export function toRelativeOptions(flags: Flags): RelativeOptions {
  return {
    ...toOptions(flags),
    ...toDateOptions(flags),
    numeric: flags.numeric,
    tense: flags.tense,
    nowBelow: readCount(flags, "now-below"),
    frame: flags.frame,
    capitalize: flags.capitalize,
    firstDayOfWeek: readCount(flags, "first-day-of-week"),
  } as RelativeOptions;
}

/** The flags as options. Their values are left for the formatters to check. */
export function toOptions(flags: Flags): HumanizerOptions {
  const length = (name: TextFlag) => readNumber(flags, name, /^\d+(\.\d+)?$/, "a number such as 7.5");
  return {
    style: flags.style,
    precision: flags.precision === undefined ? undefined : parsePrecision(flags.precision),
    roundingMode: flags["rounding-mode"],
    negative: flags.negative,
    zeros: flags.zeros,
    list: flags.list,
    clock: flags.clock,
    padClock: flags["pad-clock"],
    numberingSystem: flags["numbering-system"],
    units: flags.units === undefined ? undefined : splitList(flags.units),
    maxUnits: readCount(flags, "max-units"),
    inputUnit: flags["input-unit"],
    hoursPerDay: length("hours-per-day"),
    daysPerWeek: length("days-per-week"),
    daysPerMonth: length("days-per-month"),
    daysPerYear: length("days-per-year"),
    signDisplay: flags["sign-display"],
    minIntegerDigits: readCount(flags, "min-integer-digits"),
    padFirstField: !flags["no-pad-first-field"],
    lessThan: flags["less-than"],
    placeholder: flags.placeholder,
  } as HumanizerOptions;
}
