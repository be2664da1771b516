import type { Amount } from "../amount/amount.js";
import type { AmountOptions } from "../amount/settings.js";
import { cachedFormatter, type Formatters, NO_OPTIONS } from "../cache/cached-formatter.js";
import { rejectValue } from "../check/errors.js";
import { TWO_TO_THE_53 } from "../check/limits.js";
import { readOption } from "../check/options.js";
import { toDecimal } from "../decimal/decimal.js";
import { ROUNDING_MODES, type RoundingMode } from "../decimal/rounding-mode.js";
import { digitsOf } from "../fields/duration.js";
import { type Precision, readRule } from "../number/rounding-rule.js";
import { type DurationField, FIELDS } from "../units/unit.js";
import { forEachUnit, NO_UNITS, union } from "../units/unit-set.js";
import { areSameOptions } from "./option-names.js";
import { copyOptions } from "./recent-state.js";
import { roundAmount } from "./round-amount.js";
import { readSplitSettings } from "./split-settings.js";
import type { Splitter } from "./splitter.js";

/**
 * The options of `splitDuration`.
 * @example
 * const options: SplitOptions = { units: ["hours"], precision: 1 };
 */
export interface SplitOptions<Field extends DurationField = DurationField> extends AmountOptions {
  /** The fields of the result. Defaults to days to seconds. */
  units?: readonly Field[] | undefined;
  /** Rounds at this many adjacent entries of `units`, from the largest that is not zero. Defaults to all. */
  maxUnits?: number | undefined;
  /** The most fraction digits of the last unit, or a `Precision` for it. Defaults to 0. */
  precision?: Precision | number | undefined;
  /** How the last unit is rounded. Defaults to `halfExpand`. */
  roundingMode?: RoundingMode | undefined;
}

/**
 * The result of `splitDuration`: a number for each of its `units`, and for any other unit that the amount needs.
 * @example
 * const fields: SplitFields<"hours"> = { hours: 2 };
 */
export type SplitFields<Field extends DurationField = DurationField> = { [Name in Field]: number } & {
  [Name in DurationField]?: number;
};

/** Numbers have no language, so all splitters are cached under this. */
const NO_LOCALE = { tag: "" };

const SPLITTERS: Formatters<typeof NO_LOCALE, SplitOptions, Splitter> = {
  make: (_locale, options) => ({
    settings: readSplitSettings(options, {
      digital: false,
      namedClockUnits: NO_UNITS,
      precision: readRule(options.precision),
      roundingMode: readOption(options, "roundingMode", ROUNDING_MODES),
    }),
    cachedScales: [],
  }),
  copy: copyOptions,
  areSame: areSameOptions,
  cache: {},
};

/**
 * The numbers that `humanize` would print, for an app's own messages or a countdown's boxes.
 * Every field has the amount's sign, and those that are zero are there too.
 * @example
 * splitDuration(3_599_600); // { days: 0, hours: 1, minutes: 0, seconds: 0 }
 * splitDuration("-PT100M", { units: ["hours"], precision: 1 }); // { hours: -1.7 }
 */
export const splitDuration = <Field extends DurationField = "days" | "hours" | "minutes" | "seconds">(
  amount: Amount,
  options: SplitOptions<Field> = NO_OPTIONS,
): SplitFields<Field> => {
  const splitter = cachedFormatter(SPLITTERS, NO_LOCALE, options);
  const { negative, given, values } = roundAmount(amount, splitter);
  const fields: { [Name in DurationField]?: number } = {};
  forEachUnit(union(splitter.settings.unitSettings.units, given), (unit) => {
    const digits = digitsOf(values, unit);
    const count = +digits;
    if (count >= TWO_TO_THE_53 && (count === Infinity || toDecimal(count) !== digits))
      rejectValue("amount", `small enough for a number of ${FIELDS[unit]}`, amount);
    fields[FIELDS[unit]] = negative && count ? -count : count;
  });
  return fields as SplitFields<Field>;
};
