import { isObject, reject, rejectValue } from "../check/errors.js";
import { checkText } from "../check/limits.js";
import { isBlank, isGiven, isTagged } from "../check/objects.js";
import { isForeignDate } from "../check/shapes.js";
import { isDecimalText, type Numeric } from "../decimal/read.js";
import {
  checkFieldNames,
  fieldValuesOf,
  isClassless,
  literalNameCount,
  rejectFieldless,
} from "../fields/field-values.js";
import { looksLikeIso, matchWholeIso, readIso } from "../fields/read-iso.js";
import { type DurationField, YEARS, zeroForEachUnit } from "../units/unit.js";
import { type ForeignDuration, foreignTerms } from "./foreign.js";
import type { AmountSettings } from "./settings.js";
import { type Terms, withMonthsOfOneSign } from "./terms.js";

/**
 * An amount of time: a number, bigint or decimal string in the input unit, an ISO 8601 duration,
 * fields of any sign, or a duration of Temporal, Luxon, moment, Day.js or protobuf.
 * @example
 * const amounts: Amount[] = [5_400_000, "PT90M", { hours: 1.5 }, { days: "7", seconds: -1 }];
 */
export type Amount =
  | Numeric
  | (({ readonly [Field in DurationField]?: Numeric | null | undefined } | ForeignDuration) & {
      // A timestamp has the fields of a duration, so the type must rule it out.
      readonly toDate?: undefined;
      readonly $typeName?: "google.protobuf.Duration" | undefined;
    });

/**
 * No amount. It is an error unless the option `placeholder` is set.
 * @example
 * const unknown: MissingAmount = null;
 */
export type MissingAmount = null | undefined;

const isUnknown = (value: unknown): boolean => typeof value === "number" && !isFinite(value);

/** Whether an amount is one that a placeholder stands for. */
export const isMissing = (amount: unknown, settings: AmountSettings): boolean =>
  isObject(amount)
    ? (foreignTerms(amount, settings)?.values || fieldValuesOf(amount)).some(isUnknown)
    : isBlank(amount) || isUnknown(amount);

const isEmptyLiteral = (fields: object): boolean => !Object.keys(fields).length && isClassless(fields);

const readFieldValues = (fields: Record<string, unknown>): unknown[] => {
  if (!isTagged(fields, "Temporal.Duration")) {
    if (isForeignDate(fields)) rejectFieldless();
    checkFieldNames(fields);
  }
  const values = fieldValuesOf(fields);
  return values.some(isGiven) || isEmptyLiteral(fields) ? values : rejectFieldless();
};

/** The fields of the usual object, a literal with nothing but numbers in fields. It needs no other check. */
const plainFieldValues = (amount: object): unknown[] | undefined => {
  let namesLeft = literalNameCount(amount);
  if (namesLeft === Infinity) return undefined;
  const values = fieldValuesOf(amount, namesLeft);
  for (let unit = values.length - 1; namesLeft && unit >= 0; unit--)
    if (typeof values[unit] === "number") namesLeft--;
  return namesLeft ? undefined : values;
};

/** Reads any kind of amount. */
export const readTerms = (amount: unknown, settings: AmountSettings): Terms => {
  const measures = settings.measures;
  const plainValues = typeof amount === "object" && amount && plainFieldValues(amount);
  if (plainValues) {
    const terms = { values: plainValues, measures };
    return plainValues[YEARS] ? withMonthsOfOneSign(terms) : terms;
  }
  if (isObject(amount))
    return withMonthsOfOneSign(
      foreignTerms(amount, settings) || { values: readFieldValues(amount), measures },
    );
  if (typeof amount === "string") {
    const wholeValues = matchWholeIso(amount);
    if (wholeValues) return { values: wholeValues, measures };
    if (looksLikeIso(checkText("amount", amount)))
      return withMonthsOfOneSign({ values: readIso(amount), measures });
    if (!isDecimalText(amount.trim())) {
      rejectValue(
        "amount",
        "a number or an ISO 8601 duration (cldr-duration/parse reads other text)",
        amount,
      );
    }
  } else if (isMissing(amount, settings)) {
    reject("amount", `a finite number${settings.adviceIfMissing}`, amount, isUnknown(amount));
  }
  const values: unknown[] = zeroForEachUnit();
  values[settings.inputUnit] = amount;
  return { values, isPlain: true, measures };
};
