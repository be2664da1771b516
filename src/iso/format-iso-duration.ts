import { type Amount, readTerms } from "../amount/amount.js";
import { type ExactTime, timeOf, wholeUnits } from "../amount/exact-time.js";
import { type AmountOptions, readAmountSettings } from "../amount/settings.js";
import { sumExact } from "../amount/sum-exact.js";
import { readTerm } from "../amount/terms.js";
import { rejectValue } from "../check/errors.js";
import { FIFTEEN_DIGITS, isWhole, TWO_TO_THE_32, TWO_TO_THE_53 } from "../check/limits.js";
import { checkObject } from "../check/objects.js";
import { add, subtract } from "../decimal/add.js";
import { compare } from "../decimal/compare.js";
import { type Decimal, fitZeros, shiftPoint } from "../decimal/decimal.js";
import { round } from "../decimal/round.js";
import { UNIT_MILLISECONDS } from "../units/milliseconds.js";
import {
  DAYS,
  HOURS,
  MINUTES,
  MONTHS,
  nextSmaller,
  SECONDS,
  type Unit,
  WEEKS,
  YEARS,
} from "../units/unit.js";
import { ALL_UNITS } from "../units/unit-set.js";

/**
 * The options of `formatIsoDuration`.
 * @example
 * const options: IsoOptions = { inputUnit: "seconds" };
 */
export type IsoOptions = Pick<AmountOptions, "inputUnit">;

/** Temporal's limits: on each of years, months and weeks, and on all the rest in seconds. */
const isWithinTemporal = (counts: readonly Decimal[], seconds: Decimal): boolean =>
  counts.every((count) => +count < TWO_TO_THE_32) && +seconds < TWO_TO_THE_53;

/** The counts that are not zero, each with its letter. */
const write = (counts: readonly (Decimal | number)[], letters: string): string =>
  counts.map((count, index) => (+count ? count + letters.charAt(index) : "")).join("");

const isoText = (negative: boolean, date: string, time: string): string =>
  date || time ? `${negative ? "-" : ""}P${date}${time && `T${time}`}` : "PT0S";

/** The usual amount, whole milliseconds, needs no exact arithmetic. */
const wholeMillisecondsText = (amount: number): string => {
  const size = Math.abs(amount);
  const [hour, minute] = [UNIT_MILLISECONDS[HOURS], UNIT_MILLISECONDS[MINUTES]];
  const seconds = fitZeros(shiftPoint(`${size % minute}`, -3), 0);
  return isoText(
    amount < 0,
    "",
    write([Math.floor(size / hour), Math.floor((size % hour) / minute), seconds], "HMS"),
  );
};

/**
 * Any amount as an ISO 8601 duration. Its years, months, weeks and days stay as they are given, and the
 * rest is balanced into hours, minutes and seconds, to the nanosecond.
 * @example
 * formatIsoDuration(93_784_500); // "PT26H3M4.5S"
 * formatIsoDuration({ days: 2, minutes: 70 }); // "P2DT1H10M"
 */
export const formatIsoDuration = (amount: Amount, options: IsoOptions = {}): string => {
  checkObject("options", options);
  const { inputUnit } = options;
  if (
    inputUnit === undefined &&
    typeof amount === "number" &&
    isWhole(amount) &&
    Math.abs(amount) < FIFTEEN_DIGITS
  )
    return wholeMillisecondsText(amount);
  const terms = readTerms(amount, readAmountSettings({ inputUnit }, ALL_UNITS));
  const { negative, total, times, lengths } = sumExact(terms);
  // The time is in microseconds.
  let rest = round(total, 3, "halfExpand", false);

  /** Takes as many whole ones of a unit as there are in some time, or in what is left if that is less. */
  const take = (unit: Unit, time: ExactTime): Decimal => {
    const count = wholeUnits(compare(time, rest) < 0 ? time : rest, unit, lengths);
    rest = subtract(rest, timeOf(count, unit, lengths));
    return count;
  };
  /** The counts of a unit and of the next, which gets the first one's fraction. A field of the other sign gives neither any. */
  const takePair = (larger: Unit): [Decimal, Decimal] => {
    const given = (unit: Unit): ExactTime =>
      readTerm(terms, unit).negative === negative ? times[unit] : "0";
    const count = take(larger, given(larger));
    const fraction = subtract(given(larger), timeOf(count, larger, lengths));
    return [count, take(nextSmaller(larger), add(fraction, given(nextSmaller(larger))))];
  };

  const monthTime = add(times[YEARS], times[MONTHS]);
  if (compare(monthTime, timeOf(wholeUnits(monthTime, MONTHS, lengths), MONTHS, lengths)))
    throw new RangeError("The amount has a fraction of a month, which has no fixed length; give it in days");
  const yearsAndMonths = takePair(YEARS);
  const weeksAndDays = takePair(WEEKS);
  const allSeconds = wholeUnits(add(rest, timeOf(weeksAndDays[1], DAYS, lengths)), SECONDS, lengths);
  if (!isWithinTemporal(yearsAndMonths.concat(weeksAndDays[0]), allSeconds))
    rejectValue("amount", "below 2^32 years, months and weeks, and below 2^53 seconds", amount);

  const date = write(yearsAndMonths.concat(weeksAndDays), "YMWD");
  const time = write([take(HOURS, rest), take(MINUTES, rest), fitZeros(shiftPoint(rest, -6), 0)], "HMS");
  return isoText(negative, date, time);
};
