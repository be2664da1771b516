import { truncate } from "../decimal/decimal.js";
import { MILLISECONDS, SECONDS, smallestOf } from "../locale/units.js";
import { fractionRule } from "../number/rounding-rule.js";
import { clockOf } from "./clock.js";
import { type Duration, durationOf, fold } from "./duration.js";
import type { Fields } from "./fields.js";
import type { Settings } from "./settings.js";

/** The fraction digits that seconds and smaller fields keep where no precision is set. */
const DEFAULT_PLACES = 9;

/**
 * Rounds the last field, which in a clock takes in those below a second, and cuts the fractions of
 * the others off. Nothing carries.
 */
export const roundFields = (fields: Fields, settings: Settings): Duration => {
  const { precision } = settings;
  if (fields.whole && !precision && !(settings.digital && fields.given >> MILLISECONDS)) return fields;

  const { negative, given } = fields;
  const clock = clockOf(given, settings);
  const smallest = smallestOf(given | clock);
  const last = smallestOf(clock || given);
  const values = fields.values.map((value, unit) =>
    unit === smallest && (precision || unit >= SECONDS) ? value : truncate(`${value || 0}`),
  );
  const folded = 3 * (smallest - last);
  values[last] = (precision || fractionRule(folded, folded || DEFAULT_PLACES)).applyTo(
    fold(values, last, smallest),
    settings.roundingMode || (clock ? "trunc" : "halfEven"),
    negative,
  );
  return durationOf(negative, (given | clock) % (2 << last), values);
};
