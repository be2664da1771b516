import { FIELDS, HOURS, MINUTES, MONTHS, WEEKS, YEARS } from "../units/unit.js";
import { difference, hasUnit, largerThan, only, type UnitSet, unitsIn } from "../units/unit-set.js";
import { refuse } from "./errors.js";
import { addField, type ParsedFields } from "./fields.js";
import type { Reading } from "./scan-state.js";
import type { ParserSettings } from "./settings.js";
import { hasMonthsAndMinutes, meaningsOf, type TextField, type UnitOrder, unitsUsed } from "./text-fields.js";

/** A reading's fields, in the order of the text. */
const fieldsIn = ({ last }: Reading): TextField[] => {
  // QML cannot sort an array that `unshift` has built.
  const fields: TextField[] = [];
  for (let field: TextField | undefined = last; field; field = field.before) fields.push(field);
  return fields.reverse();
};

export const toParsedFields = (reading: Reading, text: string): ParsedFields => {
  const fields: ParsedFields = {};
  fieldsIn(reading)
    .sort((a, b) => a.unit - b.unit)
    .forEach(({ unit, value }) => {
      if (!addField(fields, unit, value, reading.negative))
        refuse("range", "must be below 2^53 in each field", text);
    });
  return fields;
};

/** A text all in Latin abbreviations, some of which the locale lacks, has their Latin meanings alone. */
const respectsLatin = (reading: Reading): boolean => {
  const fields = fieldsIn(reading);
  const hasLatinMeanings = fields.every(
    ({ unit, spelling }) => !spelling || hasUnit(spelling.latinUnits, unit),
  );
  return (
    hasLatinMeanings ||
    fields.some(({ spelling }) => spelling && !spelling.latinUnits) ||
    fields.every(({ spelling }) => !spelling || spelling.ownUnits)
  );
};

/** Whether a field's word can mean both months and minutes, as `m` does. */
const isMonthsOrMinutes = ({ spelling }: TextField): boolean =>
  !!spelling && hasMonthsAndMinutes(meaningsOf(spelling));

/** A capital M of the Latin, Greek or Cyrillic alphabet that is no part of a word. */
const LONE_CAPITAL = /[M\u039c\u041c\uff2d](?![A-Za-z\u0391-\u045f])/;

/** Whether a reading takes `m` as months straight after years, and elsewhere as minutes unless it is a capital. */
const followsDefault = (reading: Reading, text: string): boolean =>
  fieldsIn(reading).every((field) => {
    if (!isMonthsOrMinutes(field)) return true;
    return field.before?.unit === YEARS
      ? field.unit !== MINUTES
      : field.unit !== MONTHS || LONE_CAPITAL.test(text);
  });

/** "30m 1h" is in order only as months, but is more likely minutes out of order. */
const isDoubtful = (reading: Reading): boolean => {
  let second = reading.last;
  while (second.before?.before) second = second.before;
  const first = second.before;
  return second.unit === HOURS && first?.unit === MONTHS && isMonthsOrMinutes(first);
};

/** Whether a reading in order should stand, and not give way to one that is out of order. */
export const isPlausible = (reading: Reading, { units }: ParserSettings): boolean =>
  units ? !difference(unitsUsed(reading.last), units) : !isDoubtful(reading);

/** Whether a reading has a word for both months and minutes in a text with a capital M. */
export const mayMeanMonths = (reading: Reading, text: string): boolean =>
  LONE_CAPITAL.test(text) && fieldsIn(reading).some(isMonthsOrMinutes);

const withMinutesAsMonths = (field: TextField): TextField => ({
  unit: field.unit === MINUTES ? MONTHS : field.unit,
  value: field.value,
  spelling: field.spelling,
  before: field.before && withMinutesAsMonths(field.before),
});

/** Out of order, `m` is read as minutes. Beside years it may as well be months, so it gets that reading too. */
export const withMonthReadings = (readings: readonly Reading[]): Reading[] => {
  const mayBeMonths = (reading: Reading): boolean =>
    largerThan(unitsUsed(reading.last), WEEKS) === only(YEARS) && fieldsIn(reading).some(isMonthsOrMinutes);
  return readings
    .filter(mayBeMonths)
    .map(({ negative, last }) => ({ negative, last: withMinutesAsMonths(last) }))
    .concat(readings);
};

/** The readings that pass a test, or all if none does. */
const prefer = (readings: readonly Reading[], test: (reading: Reading) => boolean): readonly Reading[] => {
  const passed = readings.length > 1 ? readings.filter(test) : readings;
  return passed.length ? passed : readings;
};

/** The fields of the one reading that the options leave. */
export const choose = (
  found: readonly Reading[],
  text: string,
  unitOrder: UnitOrder,
  { units }: ParserSettings,
): ParsedFields => {
  let readings = prefer(found, respectsLatin);
  if (units) {
    const outside = (reading: Reading): UnitSet => difference(unitsUsed(reading.last), units);
    const named = outside(readings[readings.length - 1] as Reading);
    readings = readings.filter((reading) => !outside(reading));
    if (!readings.length) {
      const names = (set: UnitSet): string =>
        unitsIn(set)
          .map((unit) => FIELDS[unit])
          .join(", ");
      refuse("unit", `must be in the option units (${names(units)}), not in ${names(named)}`, text);
    }
  } else if (unitOrder === "descending") {
    readings = prefer(readings, (reading) => followsDefault(reading, text));
  }

  const first = readings[0] as Reading;
  const doubtful = !units && isDoubtful(first);
  if (readings.length < 2 && !doubtful) return toParsedFields(first, text);
  const all = readings.map((reading) => toParsedFields(reading, text));
  const texts = all.map((fields) => JSON.stringify(fields).replace(/"/g, ""));
  const isFirst = (_: unknown, index: number): boolean => texts.indexOf(texts[index] as string) === index;
  const meanings = texts.filter(isFirst);
  // Zero is the same amount in any unit.
  if ((meanings.length < 2 && !doubtful) || !/[1-9]/.test(meanings.join())) return all.pop() as ParsedFields;

  const { spelling, before } = first.last;
  const optionForNumeral = before ? "clock or units" : "inputUnit";
  const option = spelling ? "units" : optionForNumeral;
  return refuse(
    "ambiguous",
    `may be ${meanings.slice(0, 3).join(" or ")}, so name its units or set ${option}`,
    text,
    { readings: all.filter(isFirst) },
  );
};
