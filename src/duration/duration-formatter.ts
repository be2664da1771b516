import { fitZeros, toDecimal, truncate } from "../decimal/decimal.js";
import { round } from "../decimal/round.js";
import type { Locale } from "../locale/locale.js";
import { SECONDS } from "../locale/units.js";
import { chooseClock, foldInto } from "./clock.js";
import { type DurationFields, type Magnitude, readFields } from "./fields.js";
import { collectParts, type DurationPart, type PartLists } from "./printer.js";
import { type DurationOptions, readSettings, type Settings } from "./settings.js";
import { printWholeFields } from "./whole-fields.js";

/** The fraction digits that seconds and smaller fields keep where no precision is set. */
const DEFAULT_PLACES = 9;

const printFields = (settings: Settings, fields: DurationFields, parts?: PartLists): string => {
  const duration = readFields(fields);
  const { counts, negative } = duration;
  const { rule } = settings;
  const clock = settings.isDigital ? chooseClock(counts, settings.clock) : undefined;
  const smallest = counts.length - 1;

  counts.forEach((value, unit) => {
    const keepsFraction = unit === smallest && (rule || unit >= SECONDS);
    if (typeof value === "string" && !keepsFraction) counts[unit] = truncate(value);
  });
  if (clock) foldInto(counts, SECONDS);

  const last = counts.length - 1;
  const value = counts[last] as Magnitude;
  const mode = settings.mode || (clock ? "trunc" : "halfEven");
  const foldedPlaces = 3 * (smallest - last);
  if (rule) {
    counts[last] = rule.applyTo(toDecimal(value), mode, negative);
  } else if (typeof value === "string") {
    counts[last] = fitZeros(round(value, foldedPlaces || DEFAULT_PLACES, mode, negative), foldedPlaces);
  }
  return settings.printRounded(duration, clock, parts);
};

/**
 * Prints a duration's fields as they are given, without balancing them.
 * @example
 * new DurationFormatter(en).format({ hours: 2, minutes: 4 }); // "2 hours, 4 minutes"
 */
export class DurationFormatter {
  private readonly settings: Settings;

  constructor(locale: Locale, options: DurationOptions = {}) {
    this.settings = readSettings(locale, options, "throw");
  }

  /**
   * The duration as text.
   * @example
   * new DurationFormatter(en, { style: "digital" }).format({ minutes: 40, seconds: 7 }); // "40:07"
   */
  format(fields: DurationFields): string {
    const { settings } = this;
    return (
      (settings.plain && !settings.rule && printWholeFields(settings.printer, fields)) ||
      printFields(settings, fields)
    );
  }

  /**
   * The pieces of the text, as `Intl.DurationFormat` gives them.
   * @example
   * new DurationFormatter(en, { style: "narrow" }).formatToParts({ hours: 2 });
   * // [{ type: "integer", value: "2", unit: "hour" }, { type: "unit", value: "h", unit: "hour" }]
   */
  formatToParts(fields: DurationFields): DurationPart[] {
    return collectParts((parts) => printFields(this.settings, fields, parts));
  }
}
