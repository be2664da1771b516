import { reject } from "../check/errors.js";
import { checkInteger } from "../check/limits.js";
import { oneOf, readOption } from "../check/options.js";
import { chooseClock, foldInto } from "../duration/clock.js";
import type { Duration, Magnitude } from "../duration/fields.js";
import { collectParts, type DurationPart, type PartLists } from "../duration/printer.js";
import { type DurationOptions, readSettings } from "../duration/settings.js";
import type { Locale } from "../locale/locale.js";
import {
  DAYS,
  type DurationField,
  FIELDS,
  HOURS,
  MILLISECONDS,
  MINUTES,
  MONTHS,
  SECONDS,
  UNIT_COUNT,
  unitNamed,
  WEEKS,
  YEARS,
} from "../locale/units.js";
import { type Amount, readAmount } from "./amount.js";
import { balance } from "./balance.js";
import { createDoubleBalancer } from "./balance-double.js";

/**
 * The options of `Humanizer`: those of `DurationFormatter`, and three more. Here `precision` is
 * that of the last unit and defaults to `Precision.integer()`, `roundingMode` defaults to
 * `halfExpand` (`trunc` in the digital style), and `negative` to `minus`.
 * @example
 * const options: HumanizerOptions = { units: ["hours", "minutes"], style: "narrow" };
 * humanize("P2DT45M", en, options); // "48h 45m"
 */
export interface HumanizerOptions extends DurationOptions {
  /** The fields that may be shown. Defaults to days to seconds; in the digital style, hours to seconds. */
  units?: readonly DurationField[] | undefined;
  /** Shows at most this many adjacent entries of `units`, from the largest that is not zero. */
  maxUnits?: number | undefined;
  /** What a plain number counts. Defaults to `milliseconds`. */
  inputUnit?: DurationField | undefined;
}

/** The `units` option as zero fields, which puts it in order. */
const readUnits = (names: unknown): Duration["counts"] => {
  const fields: Duration["counts"] = [];
  const isArray = Array.isArray(names);
  if (isArray) {
    names.forEach((name) => {
      fields[unitNamed(oneOf("units", name, FIELDS))] = 0;
    });
  }
  return fields.length ? fields : reject("units", "a non-empty array of field names", names, isArray);
};

/**
 * Balances an amount of time over units, rounds it once, and prints it.
 * @example
 * new Humanizer(en, { maxUnits: 2 }).format(93_784_000); // "1 day, 2 hours"
 */
export class Humanizer {
  private readonly print: (amount: Amount, parts?: PartLists) => string;

  constructor(locale: Locale, options: HumanizerOptions = {}) {
    const settings = readSettings(locale, options, "minus");
    const { isDigital: digital, rule, printRounded } = settings;
    const mode = settings.mode || (digital ? "trunc" : "halfExpand");
    const inputUnit = unitNamed(readOption(options, "inputUnit", FIELDS) || "milliseconds");
    const { units: names, maxUnits = UNIT_COUNT } = options;
    const byDefault = names === undefined;
    const fields = readUnits(byDefault ? FIELDS.slice(digital ? HOURS : DAYS, MILLISECONDS) : names);
    // A clock has no gaps, so the fields that fill them may be shown too.
    const fullClock = digital ? chooseClock(fields, settings.clock) : undefined;
    const secondSmallest = fullClock === "hm" ? HOURS : MINUTES;
    const units = Object.keys(fields).map(Number);
    const smallest = units.length - 1;
    if (byDefault && !digital) units.push(MILLISECONDS);
    const scale = { units, maxUnits: checkInteger("maxUnits", maxUnits, 1, Infinity), smallest };

    const balanceDouble =
      (byDefault ? inputUnit >= DAYS : (units[0] as number) > MONTHS) &&
      (!rule || rule.basis === "fraction") &&
      createDoubleBalancer(settings, scale, inputUnit, mode);

    function balanceAmount(amount: Amount): Duration {
      const duration = readAmount(amount, inputUnit);
      const kept = [YEARS, MONTHS, WEEKS].filter(
        (unit) => byDefault && +(duration.counts[unit] as Magnitude) >= 1,
      );
      const widened = { units: kept.concat(units), maxUnits, smallest: smallest + kept.length };
      return balance(duration, widened, kept.length, rule, mode);
    }

    this.print = (amount, parts) => {
      const duration =
        (balanceDouble && typeof amount === "number" && balanceDouble(amount, !parts)) ||
        balanceAmount(amount);
      if (typeof duration === "string") return duration;
      const { counts } = duration;
      // Leading zeros make up a clock's two fields, unless maxUnits has cut its end off.
      if (fullClock && counts.length > secondSmallest + 1) counts[secondSmallest] ||= 0;
      const clock = fullClock && chooseClock(counts, settings.clock);
      if (clock) foldInto(counts, SECONDS);
      return printRounded(duration, clock, parts);
    };
  }

  /**
   * The amount as text.
   * @example
   * new Humanizer(en, { style: "digital" }).format(65_000); // "1:05"
   */
  format(amount: Amount): string {
    return this.print(amount);
  }

  /**
   * The pieces of the text, as `Intl.DurationFormat` gives them.
   * @example
   * new Humanizer(en, { style: "narrow" }).formatToParts(60_000);
   * // [{ type: "integer", value: "1", unit: "minute" }, { type: "unit", value: "m", unit: "minute" }]
   */
  formatToParts(amount: Amount): DurationPart[] {
    return collectParts((parts) => this.print(amount, parts));
  }
}
