import {
  type DurationFields,
  type DurationParseError,
  type Locale,
  parseLocalizedDuration,
} from "cldr-duration";
import { literal } from "./view.js";

/** What the amount box holds. */
export interface TypedAmount {
  /** Fields are printed as given, and the other kinds are split into units. */
  readonly kind: "fields" | "value" | "text";
  readonly value: DurationFields | string;
  /** The expression that gives the value. */
  readonly code: string;
}

const NUMBER = /^[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?$/i;
const ISO = /^[-+\u2212]?PT?[-+\d]/i;

export const isFieldList = (text: string): boolean => text.includes("=");

function readFieldList(text: string): DurationFields {
  const words = text.split(/[\s,]+/).filter(Boolean);
  return Object.fromEntries(
    words.map((word) => {
      const [, name, value] = /^([^=]+)=(-?\d+(?:\.\d+)?)$/.exec(word) ?? [];
      if (!name) throw new RangeError(`Each field must be written as in hours=8; got "${word.slice(0, 60)}"`);
      return [name, Number(value)];
    }),
  );
}

export function readAmount(typed: string, language: Locale): TypedAmount {
  const text = typed.trim();
  if (isFieldList(text)) {
    const value = readFieldList(text);
    return { kind: "fields", value, code: literal(value) };
  }
  if (NUMBER.test(text) || ISO.test(text))
    return { kind: "value", value: text, code: String(Number(text)) === text ? text : literal(text) };
  const value = parseLocalizedDuration(text, language);
  return { kind: "text", value, code: `parseLocalizedDuration(${literal(text)}, locale)` };
}

/** What an ambiguous text may mean; nothing for any other. */
export function readingsOf(typed: string, language: Locale): TypedAmount[] {
  try {
    readAmount(typed, language);
    return [];
  } catch (error) {
    const { readings = [] } = error as DurationParseError;
    return readings.map((value) => ({ kind: "value", value, code: literal(value) }));
  }
}
