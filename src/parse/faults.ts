// The reader returns a fault where it cannot read a text. Only the public functions turn one into an error.

import { HOURS, MINUTES, SECONDS } from "../units/unit.js";
import { intersection, setOf } from "../units/unit-set.js";
import { refuse, type SyntaxFault } from "./errors.js";
import type { ParsedFields } from "./fields.js";
import type { Phrase } from "./phrase.js";
import { type Reading, unitsUsed } from "./readings.js";
import { placesOf, type Token } from "./token.js";

/** Its places are the indexes of tokens. */
interface FaultOfSyntax {
  readonly reason: "syntax";
  readonly kind: SyntaxFault;
  /** Where the field starts. */
  readonly field: number;
  /** The first and the last token that are at fault. */
  readonly first: number;
  readonly last: number;
}

interface FaultOfMeaning {
  readonly reason: "ambiguous" | "unit" | "range";
  /** The rest of a sentence that starts with "The duration". */
  readonly predicate: string;
  readonly readings?: ParsedFields[];
}

export type Fault = FaultOfSyntax | FaultOfMeaning;

/** In ASCII, digits and most marks come before the letters. */
const isLetters = (token: Token | undefined): boolean =>
  !!token && !token.numeral && (token.word.key || token.text) >= "A";

/** An unknown word runs from one blank, digit or mark to the next. */
export const unknownWordAt = (tokens: readonly Token[], index: number, field = index): Fault => {
  let first = index;
  let last = index;
  while (tokens[first]?.kind === "letter" && !tokens[first]?.blanks && tokens[first - 1]?.kind === "letter")
    first--;
  while (isLetters(tokens[last + 1]) && !tokens[last + 1]?.blanks) last++;
  const isEmpty = tokens.length < 2 && !tokens[0]?.blanks.trim();
  return { reason: "syntax", kind: isEmpty ? "empty" : "word", field: Math.min(field, first), first, last };
};

/** Why a phrase is no field after a reading of those before it. */
export const faultOfPhrase = (
  tokens: readonly Token[],
  phrase: Phrase,
  before: Reading | undefined,
): Fault => {
  const { first, end, link, numeral, meaning, value } = phrase;
  if (before && link && !link.word.joiners) return unknownWordAt(tokens, before.phrase.end);
  const fault = (kind: SyntaxFault, start = first, last = end - 1): Fault => ({
    reason: "syntax",
    kind,
    field: first,
    first: start,
    last,
  });
  if (numeral && !value && !numeral.clockParts) {
    let start = first;
    while (!tokens[start]?.numeral && start < end - 1) start++;
    return fault("number", start, tokens[end - 1] === phrase.unitWord && start < end - 1 ? end - 2 : end - 1);
  }
  const next = tokens[end] as Token;
  if (!meaning && isLetters(next) && !next.word.after && !next.isRangeWord)
    return unknownWordAt(tokens, end, first);
  const isClock = numeral?.clockParts && !(value && numeral.hasLocalMark);
  // A clock fits no word but one for hours or minutes, and where it may be a number too, not even those.
  if (isClock && meaning) return fault("number");
  const units = isClock ? setOf([HOURS, MINUTES, SECONDS]) : meaning?.units;
  return fault(units && intersection(units, unitsUsed(before)) ? "twice" : "order");
};

const MESSAGES: Readonly<Record<SyntaxFault, string>> = {
  empty: "is empty, and needs numbers with units",
  word: "has an unknown word, which the option words could add",
  number: "has a malformed number",
  twice: "has a unit twice",
  order: "must be numbers with units, largest first",
};

const MAY_BE_NUMBER =
  "has an unknown word; the option spelled reads numbers in words, and the option words adds units";

/** @param readsWords Whether the option `spelled` is set. */
export function throwFault(fault: Fault, text: string, tokens: readonly Token[], readsWords: boolean): never {
  if (fault.reason !== "syntax")
    refuse(fault.reason, fault.predicate, text, fault.readings && { readings: fault.readings });
  const places = fault.kind === "empty" ? [0] : placesOf(tokens);
  const index = places[fault.first] as number;
  const mayBeNumber = fault.kind === "word" && !readsWords && !tokens[fault.first - 1]?.numeral;
  refuse("syntax", mayBeNumber ? MAY_BE_NUMBER : MESSAGES[fault.kind], text.slice(places[fault.field]), {
    fault: fault.kind,
    index,
    length: (places[fault.last] as number) + (tokens[fault.last] as Token).text.length - index,
  });
}
