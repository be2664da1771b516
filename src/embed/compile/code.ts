// Pieces of ES5 source.

import { escapeNonAscii } from "../output.js";
import { type Line, textOf } from "./lines.js";

/** The source of an expression. */
export type Code = string;

export const EMPTY: Code = '""';

const STRING_LITERALS = /"(?:[^"\\]|\\.)*"/g;

/** A text as a literal in ASCII, which cannot end or upset a page's script. */
export const quote = (text: string): Code =>
  escapeNonAscii(JSON.stringify(text)).replace(/<(?=[/!])/g, "\\x3c");

/** Whether some source has a name, other than in a text or as a property. */
export const mentions = (source: readonly Line[], name: string): boolean =>
  new RegExp(`(?<![.\\w$])${name}(?![\\w$])`).test(
    source.map(textOf).join("\n").replace(STRING_LITERALS, ""),
  );

/** An expression as the operand of `+`, or as a branch of a choice. */
export function operand(code: Code): Code {
  let outer = code.replace(STRING_LITERALS, "");
  while (/[([]/.test(outer)) outer = outer.replace(/[([][^()[\]]*[)\]]/g, "");
  return /\?|&&|\|\|/.test(outer) ? `(${code})` : code;
}

/** Texts one after another. */
export function concat(...pieces: readonly Code[]): Code {
  const kept = pieces.filter((piece) => piece !== EMPTY);
  return kept.length > 1 ? kept.map(operand).join(" + ") : (kept[0] ?? EMPTY);
}

/** A choice, unless the condition is known or makes no difference. */
export function choose(condition: Code, yes: Code, no: Code): Code {
  if (condition === "true" || yes === no) return yes;
  return condition === "false" ? no : `${condition} ? ${operand(yes)} : ${no}`;
}

/** A number as a literal, with an exponent for three zeros or more: `864e5`. */
export const numeral = (value: number): Code => `${value}`.replace(/0{3,}$/, (zeros) => `e${zeros.length}`);

const codeOf = (value: Code | number): Code => (typeof value === "number" ? numeral(value) : value);

export const dividedBy = (code: Code, divisor: Code | number): Code =>
  divisor === 1 ? code : `${code} / ${codeOf(divisor)}`;

export const times = (code: Code, factor: Code | number): Code =>
  factor === 1 ? code : `${code} * ${codeOf(factor)}`;
