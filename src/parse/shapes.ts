// "2h 5m" and "14h 30m" have one shape: the same gaps around other numbers. Where every number has a word of its
// own, or is part of a clock as in `1h30`, the grammar gives all texts of a shape the same units, so those are
// remembered.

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

/** A clock of three parts is hours, minutes and seconds, whatever its numbers. */
const isFullClock = ({ clockParts, value }: Numeral): boolean => clockParts?.length === 3 && !value;

/** The key of a text's shape, or nothing if it has a numeral that is more than a number. The last may be a full clock. */
export const shapeOf = (pieces: Pieces): string => {
  const gaps = pieces.gaps;
  const numerals = pieces.numerals;
  let shape = gaps[0] as string;
  // No gap has a digit, so digits set the shapes apart: 0 is a number, 1 marks the end of `1h30`, and 2 is a clock.
  for (let index = 0; index < numerals.length; index++) {
    const numeral = numerals[index] as Numeral;
    if (!numeral.isNumber)
      return index === numerals.length - 1 && isFullClock(numeral) ? `${shape}2${gaps[index + 1]}` : "";
    shape += `0${gaps[index + 1]}`;
  }
  return endsInClockPart(pieces) ? `${shape}1` : shape;
};

/**
 * The unit of each field of a reading, if they would be the same for any other numbers.
 * @param mayLackWord Whether the last numeral needs no word.
 */
export const unitsOfShape = (
  reading: Reading,
  numerals: readonly Numeral[],
  mayLackWord = false,
): Unit[] | undefined => {
  const fields = fieldsIn(reading);
  const last = numerals.length - 1;
  const clockParts = numerals[last]?.clockParts;
  const holds = ({ unit, value, phrase, before }: Reading, index: number): boolean => {
    const isInClock = !!clockParts && index >= last;
    return (
      phrase.numeral === numerals[isInClock ? last : index] &&
      // Zero is read even where its unit is ambiguous.
      (isInClock || ((!!phrase.meaning || mayLackWord) && +value > 0)) &&
      !phrase.negative &&
      (!before || before.unit < unit)
    );
  };
  return fields.length === last + (clockParts?.length || 1) && fields.every(holds)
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
  const last = numerals.length - 1;
  for (let index = 0; index < units.length; index++) {
    const value = numerals[first + index]?.value || numerals[last]?.clockParts?.[first + index - last];
    if (!addField(fields, units[index] as Unit, value as string, false)) return undefined;
  }
  return fields;
};
