import { checkInteger } from "../check/limits.js";
import { oneOf } from "../check/options.js";
import type { NumberPart } from "../print/parts.js";

const NUMBER_FIELDS = [
  "sign",
  "integer",
  "groupingSeparator",
  "decimalSeparator",
  "fraction",
  "measureUnit",
] as const;

/**
 * A span of a formatted number, named as in ICU.
 * @example
 * const field: NumberField = "fraction";
 */
export type NumberField = (typeof NUMBER_FIELDS)[number];

/**
 * Where a field lies in the text, in UTF-16 offsets. `end` is exclusive.
 * @example
 * const position: FieldPosition = { field: "integer", begin: 0, end: 5 };
 */
export interface FieldPosition {
  field: NumberField;
  begin: number;
  end: number;
}

/**
 * The immutable result of `NumberFormatter.formatToValue`.
 * @example
 * const value = new NumberFormatter(en).formatToValue(1234.5);
 * value.nextFieldPosition("fraction"); // { field: "fraction", begin: 6, end: 7 }
 */
export interface FormattedNumber {
  /** The text. */
  toString(): string;
  /** The number as rounded and padded, in plain ASCII, such as `-1234.50`. */
  toDecimalNumber(): string;
  /** Every field, by where it begins. `integer` spans its grouping separators. */
  getAllFieldPositions(): FieldPosition[];
  /** The first position of a field that begins at or after `from`. */
  nextFieldPosition(field: NumberField, from?: number): FieldPosition | undefined;
}

const FIELD_OF_PART: { readonly [Type in NumberPart["type"]]?: NumberField } = {
  minusSign: "sign",
  plusSign: "sign",
  integer: "integer",
  nan: "integer",
  infinity: "integer",
  group: "groupingSeparator",
  decimal: "decimalSeparator",
  fraction: "fraction",
  unit: "measureUnit",
};

const positionsOf = (parts: readonly NumberPart[]): FieldPosition[] => {
  const positions: FieldPosition[] = [];
  let integer: FieldPosition | undefined;
  let end = 0;
  parts.forEach((part) => {
    const field = FIELD_OF_PART[part.type];
    const begin = end;
    end += part.value.length;
    if (field === "integer" && integer) {
      integer.end = end;
    } else if (field) {
      const position = { field, begin, end };
      positions.push(position);
      if (field === "integer") integer = position;
    }
  });
  return positions;
};

/** Wraps a number's text and parts. Positions are made on each call, so callers may keep them. */
export const formattedNumber = (
  text: string,
  parts: readonly NumberPart[],
  decimal: string,
): FormattedNumber =>
  Object.freeze({
    toString: () => text,
    toDecimalNumber: () => decimal,
    getAllFieldPositions: () => positionsOf(parts),
    nextFieldPosition(field: NumberField, from = 0) {
      oneOf("field", field, NUMBER_FIELDS);
      checkInteger("from", from, 0, Infinity);
      return positionsOf(parts).filter((position) => position.field === field && position.begin >= from)[0];
    },
  });
