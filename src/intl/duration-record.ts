// https://tc39.es/ecma402/#sec-todurationrecord, with Temporal's amendments.

import { checkObject, rejectValue } from "../check/errors.js";
import { TWO_TO_THE_53 } from "../check/limits.js";
import { add } from "../decimal/add.js";
import { type Decimal, toDecimal, truncate } from "../decimal/decimal.js";
import { foldInto } from "../duration/clock.js";
import { type Duration, type Magnitude, rejectFieldName } from "../duration/fields.js";
import { parseDuration } from "../humanize/parse-duration.js";
import { DAYS, FIELDS, SECONDS } from "../locale/units.js";

declare const Temporal: { readonly Duration?: new () => object } | undefined;

/** The units in the order in which the standard reads them, which is alphabetical. */
const READING_ORDER = [3, 4, 8, 7, 5, 1, 9, 6, 2, 0];

/** What `parseDuration` takes and Temporal does not: spaces, signed fields, other fractions. */
const NOT_TEMPORAL = /[\s\u2212]|.[-+]|[.,]\d+[DW]|[.,]\d{10}/i;

const TWO_TO_THE_32 = 4294967296;

/** The exact value of a large double; its shortest form ends in zeros that are not there. */
function exactDecimal(integer: number): Decimal {
  return integer < TWO_TO_THE_53 ? toDecimal(integer) : add("0", exactDecimal(integer / 2), 2);
}

/** Checks the standard's limits, and makes the values exact. */
function checkRange(values: number[]): Magnitude[] {
  const exact = values.map((value, unit) =>
    unit < DAYS && value >= TWO_TO_THE_32
      ? rejectValue(FIELDS[unit] as string, "below 2^32", value)
      : exactDecimal(value),
  );
  const folded = exact.slice();
  foldInto(folded, SECONDS);
  // A sum of integers is exact below 2^53, and cannot round from above it to below.
  const seconds = [86400, 3600, 60, 1].reduce(
    (sum, size, index) => sum + size * +truncate(folded[DAYS + index] as Decimal),
    0,
  );
  if (seconds >= TWO_TO_THE_53) rejectValue("duration", "below 2^53 seconds", seconds);
  return exact;
}

function readRecord(fields: Record<string, unknown>): Duration {
  const values = [0, 0, 0, 0, 0, 0, 0, 0, 0, 0];
  let given = false;
  let least = 0;
  let most = 0;
  for (let index = 0; index < READING_ORDER.length; index++) {
    const unit = READING_ORDER[index] as number;
    const name = FIELDS[unit] as string;
    const field = fields[name];
    if (field === undefined) continue;
    const value = +(field as number);
    if (value % 1 !== 0) rejectValue(name, "an integer", value);
    given = true;
    if (value < least) least = value;
    if (value > most) most = value;
    values[unit] = value < 0 ? -value : value;
  }
  if (!given) rejectFieldName();
  if (least && most) rejectValue("The fields", "of one sign", `${least} and ${most}`);
  // Fields below 2^32 cannot add up to 2^53 seconds.
  return { negative: least < 0, values: most - least < TWO_TO_THE_32 ? values : checkRange(values) };
}

/**
 * Makes the reader of `format`'s argument. A `Temporal.Duration` is read by its internal slots,
 * so its getters are taken now, before a program can replace them.
 */
export function createDurationReader(): (input: unknown) => Duration {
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
}
