import type { DurationUnit } from "../units/unit.js";

/**
 * One piece of a formatted number, as `Intl.NumberFormat` gives it.
 * @example
 * const part: NumberPart = { type: "group", value: "," };
 */
export interface NumberPart {
  type:
    | "minusSign"
    | "plusSign"
    | "integer"
    | "group"
    | "decimal"
    | "fraction"
    | "nan"
    | "infinity"
    | "unit"
    | "literal";
  value: string;
}

/**
 * Receives each piece of text in order and returns it. Strings and parts come from the same
 * code with different writers, so the parts always join to the string.
 */
export type Writer = (type: NumberPart["type"], text: string) => string;

/** The writer for a plain string. */
export const writeText: Writer = (_type, text) => text;

/** Spaces and bidi marks. On MuJS and njs, `\s` lacks the no-break spaces. */
const PADDING = /[\s\xa0\u202f\u061c\u200e\u200f]/;

/** A part with the unit of its field, if it is in one. */
type FieldPart = NumberPart & { unit?: DurationUnit };

/** Appends a part. Neighbouring literals of one field become one. */
const appendPart = (
  parts: FieldPart[],
  type: NumberPart["type"],
  value: string,
  unit?: DurationUnit,
): void => {
  if (!value) return;
  const last = parts[parts.length - 1];
  if (type === "literal" && last?.type === type && last.unit === unit) last.value += value;
  else parts.push(unit ? { type, value, unit } : { type, value });
};

/** A writer that also appends parts. The padding around a sign or a unit's name is literal. */
export const writeParts =
  (parts: FieldPart[], unit?: DurationUnit): Writer =>
  (type, text) => {
    let start = 0;
    let end = text.length;
    if (type === "unit" || type === "minusSign" || type === "plusSign") {
      while (start < end && PADDING.test(text.charAt(start))) start++;
      while (start < end && PADDING.test(text.charAt(end - 1))) end--;
    }
    appendPart(parts, "literal", text.slice(0, start), unit);
    appendPart(parts, type, text.slice(start, end), unit);
    appendPart(parts, "literal", text.slice(end), unit);
    return text;
  };
