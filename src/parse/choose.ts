// Chooses among the readings of one duration, or says why there is no choosing.

import { FIELDS, HOURS, MINUTES, MONTHS, WEEKS, YEARS } from "../units/unit.js";
import { difference, hasUnit, largerThan, only, type UnitSet, unitsIn } from "../units/unit-set.js";
import type { Fault } from "./faults.js";
import { addField, type ParsedFields } from "./fields.js";
import { hasMonthsAndMinutes, type Reading, type UnitOrder, unitsUsed } from "./readings.js";
import type { ParserSettings } from "./settings.js";

/** A duration that has been read. */
export interface Chosen {
  readonly reason?: undefined;
  readonly fields: ParsedFields;
  readonly reading: Reading;
}

/** A reading's fields, in the order of the text. */
export const fieldsIn = (reading: Reading): Reading[] => {
  // QML cannot sort an array that `unshift` has built.
  const fields: Reading[] = [];
  for (let field: Reading | undefined = reading; field; field = field.before) fields.push(field);
  return fields.reverse();
};

const TOO_LARGE: Fault = { reason: "range", predicate: "must be below 2^53 in each field" };

/** @param negative By default, the first phrase's sign covers all. */
export const toChosen = (reading: Reading, order: UnitOrder, negative?: boolean): Chosen | Fault => {
  const all = fieldsIn(reading);
  const isNegative = negative ?? (all[0] as Reading).phrase.negative;
  if (order === "any") all.sort((a, b) => a.unit - b.unit);
  const fields: ParsedFields = {};
  for (let index = 0, field = all[0]; field; field = all[++index])
    if (!addField(fields, field.unit, field.value, isNegative)) return TOO_LARGE;
  return { fields, reading };
};

/** A text all in Latin abbreviations, some of which the locale lacks, has their Latin meanings alone. */
const respectsLatin = (reading: Reading): boolean => {
  let hasLatinMeanings = true;
  let isAllOwn = true;
  for (let field: Reading | undefined = reading; field; field = field.before) {
    const { meaning, numeral } = field.phrase;
    if (!meaning || (numeral?.clockParts && field.value !== numeral.value)) continue;
    if (!meaning.latinUnits) return true;
    hasLatinMeanings &&= hasUnit(meaning.latinUnits, field.unit);
    isAllOwn &&= !!meaning.ownUnits;
  }
  return hasLatinMeanings || isAllOwn;
};

/** Whether a field's word can mean both months and minutes, as `m` does. */
const isMonthsOrMinutes = ({ phrase }: Reading): boolean =>
  !!phrase.meaning && hasMonthsAndMinutes(phrase.meaning.units);

/** Whether a reading has such a word in capitals, which may well be months. */
export const hasCapitalM = (reading: Reading): boolean => {
  for (let field: Reading | undefined = reading; field; field = field.before) {
    const text = field.phrase.unitWord?.text || "";
    if (text !== text.toLowerCase() && isMonthsOrMinutes(field)) return true;
  }
  return false;
};

/** Whether a reading takes `m` as months straight after years, and elsewhere as minutes unless it is a capital. */
const followsDefault = (reading: Reading): boolean => {
  for (let field: Reading | undefined = reading; field; field = field.before) {
    const isAgainst =
      field.before?.unit === YEARS ? field.unit === MINUTES : field.unit === MONTHS && !hasCapitalM(reading);
    if (isAgainst && isMonthsOrMinutes(field)) return false;
  }
  return true;
};

/** "30m 1h" is in order only as months, but is more likely minutes out of order. */
const isDoubtful = (reading: Reading): boolean => {
  let second = reading;
  while (second.before?.before) second = second.before;
  return second.unit === HOURS && second.before?.unit === MONTHS && isMonthsOrMinutes(second.before);
};

/** Whether a reading in order should stand, and not give way to one that is out of order. */
export const isPlausible = (reading: Reading, settings: ParserSettings): boolean =>
  settings.units ? !difference(unitsUsed(reading), settings.units) : !isDoubtful(reading);

const withMinutesAsMonths = ({ unit, value, phrase, before }: Reading): Reading => ({
  unit: unit === MINUTES ? MONTHS : unit,
  value,
  phrase,
  before: before && withMinutesAsMonths(before),
});

/** Out of order, `m` is read as minutes. Beside years it may as well be months, so it gets that reading too. */
export const withMonthReadings = (readings: readonly Reading[]): Reading[] =>
  readings
    .filter(
      (reading) =>
        largerThan(unitsUsed(reading), WEEKS) === only(YEARS) && fieldsIn(reading).some(isMonthsOrMinutes),
    )
    .map(withMinutesAsMonths)
    .concat(readings);

/** The readings that pass a test, or all if none does. */
const prefer = (readings: readonly Reading[], test: (reading: Reading) => boolean): readonly Reading[] => {
  const passed = readings.length > 1 ? readings.filter(test) : readings;
  return passed.length ? passed : readings;
};

const namesOf = (units: UnitSet): string =>
  unitsIn(units)
    .map((unit) => FIELDS[unit])
    .join(", ");

/** The one reading that the options leave. */
export const choose = (
  found: readonly Reading[],
  order: UnitOrder,
  { units }: ParserSettings,
): Chosen | Fault => {
  let readings = prefer(found, respectsLatin);
  if (units) {
    const outside = (reading: Reading): UnitSet => difference(unitsUsed(reading), units);
    const named = outside(readings[readings.length - 1] as Reading);
    readings = readings.filter((reading) => !outside(reading));
    if (!readings.length)
      return {
        reason: "unit",
        predicate: `must be in the option units (${namesOf(units)}), not in ${namesOf(named)}`,
      };
  } else if (order === "descending") {
    readings = prefer(readings, followsDefault);
  }

  const first = readings[0] as Reading;
  const doubtful = !units && isDoubtful(first);
  if (readings.length < 2 && !doubtful) return toChosen(first, order);
  const all = readings.map((reading) => toChosen(reading, order)) as Chosen[];
  if (all.some(({ reason }) => reason)) return TOO_LARGE;
  const texts = all.map(({ fields }) => JSON.stringify(fields).replace(/"/g, ""));
  const isFirst = (_: unknown, index: number): boolean => texts.indexOf(texts[index] as string) === index;
  const meanings = texts.filter(isFirst);
  const isZero = all.every(({ fields }) => FIELDS.every((name) => !fields[name]));
  // Zero is the same amount in any unit.
  if ((meanings.length < 2 && !doubtful) || isZero) return all.pop() as Chosen;

  const optionForNumeral = first.before ? "clock or units" : "inputUnit";
  return {
    reason: "ambiguous",
    predicate: `may be ${meanings.slice(0, 3).join(" or ")}, so name its units or set ${first.phrase.meaning ? "units" : optionForNumeral}`,
    readings: all.filter(isFirst).map(({ fields }) => fields),
  };
};
