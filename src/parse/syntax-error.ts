import { firstWhere } from "../search/first-where.js";
import { refuse, type SyntaxFault } from "./errors.js";
import { normalize, type Replacements } from "./normalize.js";
import type { Scan } from "./scan-state.js";
import { tidy } from "./tidy.js";

const MESSAGES: Readonly<Record<SyntaxFault, string>> = {
  empty: "is empty, and needs numbers with units",
  word: "has an unknown word, which the option words could add",
  number: "has a malformed number",
  twice: "has a unit twice",
  order: "must be numbers with units, largest first",
};

/** Normalizing and tidying add and drop characters. This finds a place of the scanned text in the typed one. */
const placeInTyped = (position: number, typed: string, replacements: Replacements): number => {
  // The digit keeps blanks at the end from being trimmed.
  const isPast = (end: number): boolean =>
    tidy(`${normalize(typed.slice(0, end), replacements)}0`).length > position + 1;
  return firstWhere(0, typed.length + 1, isPast) - 1;
};

/** Throws the error for a text that has no reading. */
export function refuseSyntax({ text, fault, settings }: Scan, typed: string): never {
  const typedIndexOf = (position: number): number =>
    text ? placeInTyped(position, typed, settings.replacements) : 0;
  // A word runs up to the next blank, digit or mark.
  const end = fault.end ?? fault.start + (/^.[^ -@]*/.exec(text.slice(fault.start))?.[0].length || 0);
  const index = typedIndexOf(fault.start);
  refuse("syntax", MESSAGES[fault.kind], typed.slice(typedIndexOf(fault.field)), {
    fault: fault.kind,
    index,
    length: typed.slice(index, typedIndexOf(end)).trim().length,
  });
}
