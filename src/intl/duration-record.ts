// https://tc39.es/ecma402/#sec-todurationrecord, with Temporal's amendments.

import { rejectValue } from "../check/errors.js";
import { TWO_TO_THE_32, TWO_TO_THE_53 } from "../check/limits.js";
import { checkObject } from "../check/objects.js";
import { multiply } from "../decimal/add.js";
import { type Decimal, toDecimal, truncate } from "../decimal/decimal.js";
import { type Duration, type FieldValue, withSmallerFields } from "../fields/duration.js";
import { rejectFieldless } from "../fields/field-values.js";
import { parseDuration } from "../iso/parse-duration.js";
import {
  type ByUnit,
  DAYS,
  FIELDS,
  HOURS,
  MINUTES,
  NANOSECONDS,
  SECONDS,
  UNITS,
  unitNamed,
  YEARS,
  zeroForEachUnit,
} from "../units/unit.js";
import { ALL_UNITS, NO_UNITS, withUnit } from "../units/unit-set.js";

declare const Temporal: { readonly Duration?: new () => object } | undefined;

/** The standard reads the fields in alphabetical order. */
const READING_ORDER = /* @__PURE__ */ (() =>
  FIELDS.slice()
    .sort()
    .map((name) => ({ name, unit: unitNamed(name) })))();

/** What `parseDuration` takes and Temporal does not: spaces, signed fields, other fractions. */
const NOT_TEMPORAL = /[\s\u2212]|.[-+]|[.,]\d+[DW]|[.,]\d{10}/i;

/** The exact value of a large double; its shortest form ends in zeros that are not there. */
const exactDecimal = (integer: number): Decimal =>
  integer < TWO_TO_THE_53 ? toDecimal(integer) : multiply(exactDecimal(integer / 2), 2);

/** Checks the standard's limits. */
const checkRange = (values: Readonly<ByUnit<FieldValue>>): void => {
  UNITS.slice(YEARS, DAYS).forEach((unit) => {
    if (+values[unit] >= TWO_TO_THE_32) rejectValue(FIELDS[unit], "below 2^32", +values[unit]);
  });
  // A sum of integers is exact below 2^53, and cannot round from above it to below.
  const wholeSeconds = +truncate(withSmallerFields(values, SECONDS, NANOSECONDS));
  const seconds = wholeSeconds + +values[DAYS] * 86400 + +values[HOURS] * 3600 + +values[MINUTES] * 60;
  if (seconds >= TWO_TO_THE_53) rejectValue("duration", "below 2^53 seconds", seconds);
};

const readRecord = (fields: Record<string, unknown>): Duration => {
  const values: ByUnit<FieldValue> = zeroForEachUnit();
  let hasField = false;
  let nonZero = NO_UNITS;
  let least = 0;
  let most = 0;
  for (let index = 0, next = READING_ORDER[0]; next; next = READING_ORDER[++index]) {
    const { name } = next;
    const field = fields[name];
    if (field === undefined) continue;
    const value = +(field as number);
    if (value % 1 !== 0) rejectValue(name, "an integer", value);
    hasField = true;
    if (!value) continue;
    if (value < least) least = value;
    if (value > most) most = value;
    const { unit } = next;
    const size = value < 0 ? -value : value;
    values[unit] = size < TWO_TO_THE_53 ? size : exactDecimal(size);
    nonZero = withUnit(nonZero, unit);
  }
  if (!hasField) rejectFieldless();
  if (least && most) rejectValue("The fields", "of one sign", `${least} and ${most}`);
  // Fields below 2^32 cannot add up to 2^53 seconds.
  if (most - least >= TWO_TO_THE_32) checkRange(values);
  return { negative: least < 0, given: ALL_UNITS, nonZero, values };
};

/**
 * Makes the reader of `format`'s argument. A `Temporal.Duration` is read by its internal slots,
 * so its getters are taken now, before a program can replace them.
 */
export const createDurationReader = (): ((input: unknown) => Duration) => {
  const TemporalDuration = typeof Temporal === "object" && Temporal.Duration;
  const getters = FIELDS.map(
    (name) => TemporalDuration && Object.getOwnPropertyDescriptor(TemporalDuration.prototype, name)?.get,
  );

  return (input) => {
    if (typeof input === "string") {
      const fields = parseDuration(input);
      if (NOT_TEMPORAL.test(input)) rejectValue("duration", "ISO 8601 text as Temporal reads it", input);
      return readRecord(fields);
    }
    if (!(TemporalDuration && input instanceof TemporalDuration))
      return readRecord(checkObject("duration", input));
    const slots: Record<string, unknown> = {};
    FIELDS.forEach((name, unit) => {
      const getter = getters[unit];
      slots[name] = getter ? getter.call(input) : (input as typeof slots)[name];
    });
    return readRecord(slots);
  };
};
