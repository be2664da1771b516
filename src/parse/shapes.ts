// "2h 5m" and "14h 30m" have one shape: the same gaps around other numbers. Where every number has a word of its
// own, or ends a clock as in `1h30`, the grammar gives all texts of a shape the same units, so those are remembered.

import type { Unit } from "../units/unit.js";
import { fieldsIn } from "./choose.js";
import { addField, type ParsedFields } from "./fields.js";
import type { Numeral } from "./numerals.js";
import type { Pieces } from "./pieces.js";
import { hasFraction, isClockPart, type Reading } from "./readings.js";

/** Whether a text ends as `1h30` does. */
export const endsInClockPart = ({ gaps, numerals }: Pieces): boolean => {
  const count = numerals.length;
  return (
    count > 1 &&
    !gaps[count] &&
    isClockPart(numerals[count - 1] as Numeral) &&
    !hasFraction(numerals[count - 2]?.value)
  );
};

/** The key of a text's shape, or nothing if it has a numeral that is more than a number. */
export const shapeOf = (pieces: Pieces): string => {
  const gaps = pieces.gaps;
  const numerals = pieces.numerals;
  let shape = gaps[0] as string;
  for (let index = 0; index < numerals.length; index++) {
    if (!(numerals[index] as Numeral).isNumber) return "";
    shape += `0${gaps[index + 1]}`;
  }
  // No gap has a digit, so one sets these shapes apart.
  return endsInClockPart(pieces) ? `${shape}1` : shape;
};

/**
 * The unit of each numeral of a reading, if they would be the same for any other numbers.
 * @param mayLackWord Whether the last numeral needs no word.
 */
export const unitsOfShape = (
  reading: Reading,
  numerals: readonly Numeral[],
  mayLackWord = false,
): Unit[] | undefined => {
  const fields = fieldsIn(reading);
  const holds = ({ unit, value, phrase, before }: Reading, index: number): boolean =>
    // Zero is read even where its unit is ambiguous.
    phrase.numeral === numerals[index] &&
    (!!phrase.meaning || mayLackWord) &&
    !phrase.negative &&
    +value > 0 &&
    (!before || before.unit < unit);
  return fields.length === numerals.length && fields.every(holds)
    ? fields.map(({ unit }) => unit)
    : undefined;
};

/** The fields of some numerals from one on, unless one is too large. */
export const fieldsOfShape = (
  units: readonly Unit[],
  numerals: readonly Numeral[],
  first: number,
): ParsedFields | undefined => {
  const fields: ParsedFields = {};
  for (let index = 0; index < units.length; index++)
    if (!addField(fields, units[index] as Unit, (numerals[first + index] as Numeral).value as string, false))
      return undefined;
  return fields;
};
