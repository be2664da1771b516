// https://tc39.es/ecma402/#sec-todurationrecord, with Temporal's amendments.

import { rejectValue } from "../check/errors.js";
import { TWO_TO_THE_53 } from "../check/limits.js";
import { checkObject } from "../check/objects.js";
import { add } from "../decimal/add.js";
import { type Decimal, toDecimal, truncate } from "../decimal/decimal.js";
import { type Duration, fold, type Value, zeroValues } from "../duration/duration.js";
import { rejectFieldless } from "../duration/fields.js";
import { parseDuration } from "../humanize/parse-duration.js";
import {
  ALL_UNITS,
  DAYS,
  type DurationField,
  FIELDS,
  NANOSECONDS,
  SECONDS,
  UNIT_COUNT,
  unitNamed,
} from "../locale/units.js";

declare const Temporal: { readonly Duration?: new () => object } | undefined;

/** The standard reads the fields in alphabetical order. */
const READING_ORDER = /* @__PURE__ */ FIELDS.slice().sort();
const READING_UNITS = /* @__PURE__ */ READING_ORDER.map(unitNamed);

/** What `parseDuration` takes and Temporal does not: spaces, signed fields, other fractions. */
const NOT_TEMPORAL = /[\s\u2212]|.[-+]|[.,]\d+[DW]|[.,]\d{10}/i;

const TWO_TO_THE_32 = 4294967296;

/** The exact value of a large double; its shortest form ends in zeros that are not there. */
const exactDecimal = (integer: number): Decimal =>
  integer < TWO_TO_THE_53 ? toDecimal(integer) : add("0", exactDecimal(integer / 2), 2);

/** Checks the standard's limits. */
const checkRange = (values: readonly Value[]): void => {
  values.forEach((count, unit) => {
    if (unit < DAYS && +count >= TWO_TO_THE_32) rejectValue(FIELDS[unit] as string, "below 2^32", +count);
  });
  // A sum of integers is exact below 2^53, and cannot round from above it to below.
  const seconds = [86400, 3600, 60].reduce(
    (sum, size, index) => sum + size * +(values[DAYS + index] || 0),
    +truncate(fold(values, SECONDS, NANOSECONDS)),
  );
  if (seconds >= TWO_TO_THE_53) rejectValue("duration", "below 2^53 seconds", seconds);
};

const readRecord = (fields: Record<string, unknown>): Duration => {
  const values = zeroValues();
  let hasField = false;
  let nonZero = 0;
  let least = 0;
  let most = 0;
  for (let index = 0; index < UNIT_COUNT; index++) {
    const name = READING_ORDER[index] as DurationField;
    const field = fields[name];
    if (field === undefined) continue;
    const value = +(field as number);
    if (value % 1 !== 0) rejectValue(name, "an integer", value);
    hasField = true;
    if (!value) continue;
    if (value < least) least = value;
    if (value > most) most = value;
    const unit = READING_UNITS[index] as number;
    const size = value < 0 ? -value : value;
    values[unit] = size < TWO_TO_THE_53 ? size : exactDecimal(size);
    nonZero |= 1 << unit;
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
