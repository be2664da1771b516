import { isObject, reject, rejectValue } from "../check/errors.js";
import { checkText } from "../check/limits.js";
import { isTagged } from "../check/objects.js";
import { add, subtract } from "../decimal/add.js";
import { compare } from "../decimal/compare.js";
import { isZero } from "../decimal/decimal.js";
import { isDecimalText, type Numeric, readDecimal, type SignedDecimal } from "../decimal/read.js";
import { checkFieldNames, rejectFieldless } from "../duration/fields.js";
import { type DurationField, FIELDS, MONTHS, type Unit, YEARS } from "../locale/units.js";
import { withoutDoubleError } from "./double-error.js";
import { type ForeignDuration, fromForeign } from "./foreign.js";
import { looksLikeIso, readIso, type Terms } from "./iso.js";
import { type Lengths, type Time, timeOf } from "./lengths.js";

/**
 * An amount of time: a number, bigint or decimal string in the input unit, an ISO 8601 duration,
 * fields of any sign, or a duration of Temporal, Luxon, moment, Day.js or protobuf.
 * @example
 * const amounts: Amount[] = [5_400_000, "PT90M", { hours: 1.5 }, { days: "7", seconds: -1 }];
 */
export type Amount =
  Numeric | { readonly [Field in DurationField]?: Numeric | null | undefined } | ForeignDuration;

/**
 * No amount. It is an error unless the option `placeholder` is set.
 * @example
 * const unknown: MissingAmount = null;
 */
export type MissingAmount = null | undefined;

/** What decides the meaning of an amount. */
export interface Reading {
  readonly inputUnit: Unit;
  readonly lengths: Lengths;
  /** Whether the result may count months or years. */
  readonly keepsMonths: boolean;
}

/** An amount, summed exactly. */
export interface Span {
  readonly negative: boolean;
  readonly total: Time;
  /** By unit: the time that the input gave in it, without its sign. */
  readonly times: readonly (Time | undefined)[];
}

const isUnknown = (value: unknown): boolean => typeof value === "number" && !isFinite(value);

/** Whether an amount is one that a placeholder stands for. */
export const isMissing = (amount: unknown): boolean => {
  if (!isObject(amount)) return amount === undefined || amount === null || isUnknown(amount);
  const fields = fromForeign(amount, true);
  return FIELDS.some((name) => isUnknown(fields[name]));
};

const readTerm = (name: string, value: unknown, unit: Unit, lengths: Lengths): SignedDecimal => {
  const { negative, magnitude } = readDecimal(name, typeof value === "string" ? value.trim() : value);
  const time = timeOf(magnitude, unit, lengths);
  return { negative, magnitude: typeof value === "number" ? withoutDoubleError(time, value) : time };
};

const readFieldTerms = (fields: Record<string, unknown>, lengths: Lengths): Terms => {
  if (!isTagged(fields, "Temporal.Duration")) {
    // Temporal's dates have no keys, and those of Luxon, moment and Day.js have one of these methods.
    if (fields.toJSDate || fields.toDate) rejectFieldless();
    checkFieldNames(fields);
  }
  const terms = FIELDS.map((name, unit) => {
    const value = fields[name];
    return value === undefined || value === null ? undefined : readTerm(name, value, unit, lengths);
  });
  const isEmptyLiteral =
    !Object.keys(fields).length && !Object.getPrototypeOf(Object.getPrototypeOf(fields) || Object.prototype);
  return terms.some(Boolean) || isEmptyLiteral ? terms : rejectFieldless();
};

/** By unit: the signed time that an amount gives in it. */
const readTerms = (amount: unknown, { inputUnit, lengths, keepsMonths }: Reading): Terms => {
  if (isObject(amount)) return readFieldTerms(fromForeign(amount, keepsMonths), lengths);
  if (typeof amount === "string") {
    if (looksLikeIso(checkText("amount", amount))) {
      return readIso(amount).map(
        (term, unit) => term && { negative: term.negative, magnitude: timeOf(term.magnitude, unit, lengths) },
      );
    }
    if (!isDecimalText(amount.trim())) {
      rejectValue(
        "amount",
        "a number or an ISO 8601 duration (cldr-duration/parse reads other text)",
        amount,
      );
    }
  } else if (isMissing(amount)) {
    reject("amount", "a finite number, unless placeholder is set", amount, isUnknown(amount));
  }
  const terms: Terms = [];
  terms[inputUnit] = readTerm("amount", amount, inputUnit, lengths);
  return terms;
};

/** Reads any kind of amount. */
export const readAmount = (amount: unknown, reading: Reading): Span => {
  let plus = "0";
  let minus = "0";
  const times = readTerms(amount, reading).map((term) => {
    if (!term || isZero(term.magnitude)) return undefined;
    if (term.negative) minus = add(minus, term.magnitude);
    else plus = add(plus, term.magnitude);
    return term.magnitude;
  });
  if (plus !== "0" && minus !== "0" && (times[YEARS] || times[MONTHS])) {
    throw new RangeError(
      "Years or months among fields of both signs have no one sum; count between two dates with durationBetween",
    );
  }
  const negative = compare(plus, minus) < 0;
  return { negative, total: negative ? subtract(minus, plus) : subtract(plus, minus), times };
};
