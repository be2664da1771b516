import {
  type DurationFields,
  type DurationParseError,
  type HumanizerOptions,
  type Locale,
  parseDurationRange,
  parseLocalizedDuration,
} from "cldr-duration";
import { FIELDS } from "../../../src/units/unit.js";
import { literal } from "./code.js";
import { explainTypedText, Problem, quote } from "./messages.js";

/** What the amount box holds. */
export interface TypedAmount {
  /** Fields are printed as given, and the other kinds are split into units. */
  readonly kind: "fields" | "value" | "text";
  readonly value: DurationFields | string;
  /** The literal that gives the value, or the text that it is read from. */
  readonly code: string;
}

const NUMBER = /^[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?$/i;
const GROUPED_BY_SPACES = /^[-+]?\d{1,3}(\s\d{3})+(\.\d+)?$/;
const ISO = /^[-+\u2212]?PT?[-+\d]/i;

export const isNumber = ({ value }: TypedAmount): boolean => typeof value === "string" && NUMBER.test(value);

export const isFieldList = (text: string): boolean => text.includes("=");

function readFieldList(text: string): DurationFields {
  const fields: Record<string, number> = {};
  for (const word of text.split(/[\s,]+/).filter(Boolean)) {
    const [, name, value] = /^([^=]+)=(-?\d+(?:\.\d+)?)$/.exec(word) ?? [];
    if (!name) throw new Problem(`${quote(word)} is not a field. Write each as in hours=8.`);
    if (!FIELDS.some((field) => field === name))
      throw new Problem(`${quote(name)} is not a field. Use the English plural, as in hours=8.`);
    if (name in fields) throw new Problem(`${quote(name)} is there twice. Give each field once.`);
    fields[name] = Number(value);
  }
  return fields;
}

function isRange(text: string, language: Locale): boolean {
  try {
    // Any units will do for bare numbers and clocks, since only the kind of text matters.
    const { from, to } = parseDurationRange(text, language, { inputUnit: "minutes", clock: "hm" });
    return literal(from) !== literal(to);
  } catch {
    return false;
  }
}

/** What a text may mean: one amount, or several if it is ambiguous. */
export function readingsOf(typed: string, language: Locale): TypedAmount[] {
  const trimmed = typed.trim();
  const text = GROUPED_BY_SPACES.test(trimmed) ? trimmed.replace(/\s/g, "") : trimmed;
  if (isFieldList(text)) {
    const value = readFieldList(text);
    return [{ kind: "fields", value, code: literal(value) }];
  }
  if (NUMBER.test(text) || ISO.test(text))
    return [{ kind: "value", value: text, code: String(Number(text)) === text ? text : literal(text) }];
  try {
    const value = parseLocalizedDuration(text, language);
    return [{ kind: "text", value, code: literal(text) }];
  } catch (error) {
    if (isRange(text, language))
      throw new Problem(`${quote(text)} is a range. Type one of its ends, or read it under Find.`);
    const { readings = [] } = error as DurationParseError;
    if (readings.length < 2)
      throw new Problem(explainTypedText(error as DurationParseError, text, language.tag));
    return readings.map((value) => ({ kind: "value", value, code: literal(value) }));
  }
}

/** The fields whose fractions are not printed. Only the smallest keeps one, and above seconds only with a precision. */
export function cutFractionsOf({ kind, value }: TypedAmount, { precision }: HumanizerOptions): string[] {
  if (kind !== "fields" || typeof value === "string") return [];
  const given = FIELDS.filter((name) => name in value);
  const keepsFraction = (name: string) => name === given.at(-1) && (precision || name.endsWith("seconds"));
  return given.filter((name) => Number(value[name]) % 1 && !keepsFraction(name));
}
