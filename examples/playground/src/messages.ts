// The page's own sentences for what it cannot print. The library's messages are for programmers.

import { type DurationParseError, durationTotal, type HumanizerOptions } from "cldr-duration";
import type { TypedAmount } from "./amount.js";
import { nameOf } from "./locale-info.js";

/** An error whose message is written for the page. */
export class Problem extends Error {}

export const quote = (text: string): string => `“${text.length > 60 ? `${text.slice(0, 60)}…` : text}”`;

export function explainTypedText(error: DurationParseError, text: string, tag: string): string {
  const { fault, index = 0, length = text.length } = error;
  const part = quote(text.slice(index, index + length));
  const [spaced] = /\d+(\s+\d+)+/.exec(text) ?? [];
  if (spaced && (fault === "order" || fault === "number"))
    return `${quote(spaced)} has spaces between its digits. Remove the spaces, or give each number a unit.`;
  switch (fault) {
    case "empty":
      return "Type an amount, such as 1h 30m.";
    case "word":
      return `${quote(text)} has a word that is not a unit in ${nameOf(tag)}. Check the spelling, or choose another language.`;
    case "number":
      return `${part} is not a valid number or time.`;
    case "twice":
      return `${part} repeats a unit. Give each unit once.`;
    case "order":
      return "Give each number a unit, and put the largest unit first.";
    default:
      return "That amount is too large.";
  }
}

export function explainUnprintable({ kind, value }: TypedAmount, options: HumanizerOptions): string {
  const signs =
    typeof value === "string" ? [] : Object.values(value).map((count) => Math.sign(Number(count)));
  if (kind === "fields" && signs.includes(1) && signs.includes(-1))
    return "Fields must be all positive or all negative.";
  try {
    if (durationTotal(value) < 0 && options.negative !== "minus")
      return "The amount is negative. To print it, set the option negative to minus.";
  } catch {
    return /p/i.test(String(value)) && kind === "value"
      ? "That is not an ISO 8601 duration with a fixed length, such as P2DT4H30M."
      : "That amount is too large.";
  }
  return "That amount cannot be printed with these options.";
}
