import { truncate } from "../decimal/decimal.js";
import { type Duration, digitsOf, durationOf, withSmallerFields } from "../fields/duration.js";
import { fractionRule } from "../number/rounding-rule.js";
import { mapUnits, SECONDS } from "../units/unit.js";
import { smallerThan, smallestOf, union, unitsThrough } from "../units/unit-set.js";
import { clockUnitsFor } from "./clock.js";
import type { GivenFields } from "./read-fields.js";
import type { DurationSettings } from "./settings.js";

/** The fraction digits that seconds and smaller fields show where no precision is set. */
const DEFAULT_PLACES = 9;

/**
 * Rounds the last field, which in a clock takes in those below a second, and cuts the fractions of
 * the others off. Nothing carries.
 */
const roundLast = (fields: GivenFields, settings: DurationSettings): Duration => {
  const { precision } = settings;
  const { negative } = fields;
  const clockUnits = clockUnitsFor(fields.given, settings);
  const given = union(fields.given, clockUnits);
  const smallest = smallestOf(given);
  const last = smallestOf(clockUnits || given);
  const values = mapUnits((unit) => {
    const digits = digitsOf(fields.values, unit);
    return unit === smallest && (precision || unit >= SECONDS) ? digits : truncate(digits);
  });
  // A clock shows all three digits of each field below a second.
  const clockPlaces = 3 * (smallest - last);
  values[last] = (precision || fractionRule(clockPlaces, clockPlaces || DEFAULT_PLACES)).applyTo(
    withSmallerFields(values, last, smallest),
    settings.roundingMode || (clockUnits ? "trunc" : "halfEven"),
    negative,
  );
  return durationOf(negative, unitsThrough(given, last), values);
};

/** Rounds fields, unless they are whole numbers that print as they are. */
export const roundFields = (fields: GivenFields, settings: DurationSettings): Duration =>
  fields.whole && !settings.precision && !(settings.digital && smallerThan(fields.given, SECONDS))
    ? fields
    : roundLast(fields, settings);
