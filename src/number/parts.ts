import type { DurationUnit } from "../locale/units.js";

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

/**
 * A sign or unit name, between any spaces and bidi marks. On MuJS and njs `\s` lacks the no-break
 * spaces, and on njs this does not match the empty string.
 */
const PADDED = /^([\s\xa0\u202f\u061c\u200e\u200f]*)([\s\S]*?)([\s\xa0\u202f\u061c\u200e\u200f]*)$/;

/** A writer that also appends parts, each marked with the unit if there is one. */
export const writeParts = (parts: NumberPart[], unit?: DurationUnit): Writer => {
  let last: (NumberPart & { unit?: DurationUnit }) | undefined;
  const append = (type: NumberPart["type"], value: string): void => {
    if (type === "literal" && last?.type === type) {
      last.value += value;
    } else if (value) {
      last = unit ? { type, value, unit } : { type, value };
      parts.push(last);
    }
  };
  return (type, text) => {
    if (text && /unit|Sign/.test(type)) {
      const pieces = PADDED.exec(text) as string[];
      append("literal", pieces[1] as string);
      append(type, pieces[2] as string);
      append("literal", pieces[3] as string);
    } else {
      append(type, text);
    }
    return text;
  };
};
