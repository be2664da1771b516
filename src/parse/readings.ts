// Finds every way to give units to some phrases. No unit may come twice, so no reading is more than ten
// fields long, and the count of readings has a bound that the length of the text does not move.

import { cacheAt } from "../cache/cache-at.js";
import type { Decimal } from "../decimal/decimal.js";
import { HOURS, MINUTES, MONTHS, nextSmaller, SECONDS, type Unit } from "../units/unit.js";
import {
  ALL_UNITS,
  difference,
  hasSeveral,
  hasUnit,
  intersection,
  NO_UNITS,
  only,
  setOf,
  smallerThan,
  type UnitSet,
  unitsIn,
  withUnit,
} from "../units/unit-set.js";
import type { Numeral } from "./numerals.js";
import type { Phrase } from "./phrase.js";
import type { ParserSettings } from "./settings.js";

/** One way to understand some phrases: its last field, which leads to those before it. */
export interface Reading {
  readonly unit: Unit;
  readonly value: Decimal;
  readonly phrase: Phrase;
  readonly before: Reading | undefined;
}

/** Whether units must come largest first, or may come in any order but each only once. */
export type UnitOrder = "descending" | "any";

/** The readings of as many phrases as have any. */
export interface Readings {
  readonly readings: readonly Reading[];
  readonly count: number;
}

export const unitsUsed = (reading: Reading | undefined): UnitSet => {
  let units = NO_UNITS;
  for (let field = reading; field; field = field.before) units = withUnit(units, field.unit);
  return units;
};

/** Whether units include both months and minutes, as the meanings of `m` do. */
export const hasMonthsAndMinutes = (units: UnitSet): boolean =>
  hasUnit(units, MONTHS) && hasUnit(units, MINUTES);

export const hasFraction = (value: Decimal | undefined): boolean => !!value && value.indexOf(".") >= 0;

/** Whether a number is written as a clock's minutes or seconds are. */
export const isClockPart = ({ digits }: Numeral): boolean => digits.length === 2 && +digits < 60;

/** The units that a clock may start with, given those of the word after it. */
const clockStarts = (parts: readonly Decimal[], named: UnitSet, { shortClock }: ParserSettings): UnitSet => {
  if (parts.length > 2 || hasUnit(named, HOURS)) return only(HOURS);
  if (shortClock) return only(shortClock === "hm" ? HOURS : MINUTES);
  if (hasFraction(parts[1])) return only(MINUTES);
  return named ? NO_UNITS : setOf([HOURS, MINUTES]);
};

/** The units that a last number with no word may count: as the whole text, or as the 30 of `1h30`. */
const bareUnits = (numeral: Numeral, before: Reading | undefined, settings: ParserSettings): UnitSet => {
  if (before) {
    const unit = nextSmaller(before.unit);
    const endsClock = (unit === MINUTES || unit === SECONDS) && isClockPart(numeral);
    return before.phrase.meaning && !hasFraction(before.value) && (endsClock || unit === settings.inputUnit)
      ? only(unit)
      : NO_UNITS;
  }
  const unit = hasFraction(numeral.value) ? settings.decimalUnit : settings.inputUnit;
  // With the option for clocks, Finnish "1.30" is a clock and no number.
  if (numeral.clockParts && settings.shortClock && (!numeral.hasLocalMark || unit === undefined))
    return NO_UNITS;
  return unit === undefined ? ALL_UNITS : only(unit);
};

/** Out of order, nothing else can settle what a word means. It needs one meaning, and `m` is minutes. */
const soleMeaning = (meanings: UnitSet, { units }: ParserSettings): UnitSet => {
  const likely = hasMonthsAndMinutes(meanings) ? difference(meanings, only(MONTHS)) : meanings;
  const wanted = intersection(likely, units) || likely;
  return hasSeveral(wanted) ? NO_UNITS : wanted;
};

const listsBySet: Record<number, readonly Unit[] | undefined> = {};

/** Those of some units that may come next. */
const allowedOf = (
  units: UnitSet,
  before: Reading | undefined,
  order: UnitOrder,
  settings: ParserSettings,
): readonly Unit[] => {
  let allowed = units;
  if (order === "any") allowed = difference(soleMeaning(units, settings), unitsUsed(before));
  else if (before) allowed = smallerThan(units, before.unit);
  return listsBySet[allowed] || cacheAt(listsBySet, allowed as number, unitsIn(allowed));
};

/** The reading of a clock that starts with a unit, unless it repeats one. */
const withClock = (
  parts: readonly Decimal[],
  first: Unit,
  phrase: Phrase,
  before: Reading | undefined,
): Reading | undefined => {
  const used = unitsUsed(before);
  let reading = before;
  for (let index = 0, unit = first; index < parts.length; index++, unit = nextSmaller(unit)) {
    if (hasUnit(used, unit)) return undefined;
    reading = { unit, value: parts[index] as Decimal, phrase, before: reading };
  }
  return reading;
};

/**
 * Adds each way to read a phrase after one reading of those before it.
 * @param mayLackWord Whether the phrase is the last, so that a number needs no unit.
 */
const extend = (
  found: Reading[],
  phrase: Phrase,
  before: Reading | undefined,
  mayLackWord: boolean,
  order: UnitOrder,
  settings: ParserSettings,
): void => {
  const meaning = phrase.meaning;
  const numeral = phrase.numeral;
  const value = phrase.value;
  const clockParts = numeral?.clockParts;
  let named = meaning ? meaning.units : NO_UNITS;
  if (meaning && phrase.unitWord?.word.likeM && before?.unit === HOURS) named = only(MINUTES);

  // Where clocks are written with a point and fractions are not, "1.30 h" could be either.
  const isNumber = !!value && (!clockParts || !meaning || !!numeral.hasLocalMark);
  if (isNumber || !numeral) {
    const isBare = !meaning && mayLackWord && !(before && phrase.link);
    const units = allowedOf(
      isBare ? bareUnits(numeral as Numeral, before, settings) : named,
      before,
      order,
      settings,
    );
    for (let index = 0; index < units.length; index++) {
      const unit = units[index] as Unit;
      if (value) found.push({ unit, value, phrase, before });
      else
        meaning?.counts?.forEach((count) => {
          found.push({ unit, value: count, phrase, before });
        });
    }
  }
  if (clockParts && !(meaning && value && (isNumber || !settings.shortClock))) {
    const starts = intersection(clockStarts(clockParts, named, settings), named || ALL_UNITS);
    allowedOf(starts, before, order, settings).forEach((unit) => {
      const reading = withClock(clockParts, unit, phrase, before);
      if (reading) found.push(reading);
    });
  }
};

/** @param isWhole Whether nothing follows the phrases. */
export const readingsOf = (
  phrases: readonly Phrase[],
  isWhole: boolean,
  order: UnitOrder,
  settings: ParserSettings,
): Readings => {
  let readings: Reading[] = [];
  let count = 0;
  for (let phrase = phrases[0]; phrase; phrase = phrases[++count]) {
    // A range word joins no fields. The dash of Burmese does, but only in order.
    const link = phrase.link;
    if (count && link && (!link.word.joiners || (order === "any" && link.isRangeWord))) break;
    const mayLackWord = isWhole && count === phrases.length - 1;
    const found: Reading[] = [];
    // The first phrase follows no reading.
    let index = 0;
    do extend(found, phrase, readings[index], mayLackWord, order, settings);
    while (++index < readings.length);
    if (!found.length) break;
    readings = found;
  }
  return { readings, count };
};
