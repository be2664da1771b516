// How far a numeral goes, and the number or the clock that it is.

import type { Decimal } from "../decimal/decimal.js";
import type { NumberSymbols } from "../locale/locale.js";
import { type Alphabet, characterAt } from "./alphabet.js";

/** A run of digits and marks. It may be a number, a clock, both or neither. */
export interface Numeral {
  /** As it is written, and in ASCII. */
  readonly text: string;
  readonly digits: string;
  readonly value: Decimal | undefined;
  /** Whether it is that value and nothing else: no clock, and no fraction such as 1/2. */
  readonly isNumber: boolean;
  /** Set for a number in words. */
  readonly isSpelled?: boolean | undefined;
  /** A clock's two or three parts, of which the last may have a fraction. */
  readonly clockParts?: readonly Decimal[] | undefined;
  /** Whether it has the locale's own decimal mark. */
  readonly hasLocalMark?: boolean;
}

/** How one of a locale's numbering systems writes numerals, in plain characters. */
export interface Notation {
  readonly symbols: NumberSymbols;
  readonly group: string;
  /** A number with group separators; the groups are its integer and fraction. */
  readonly grouped: RegExp;
  /** What it takes for a colon too. */
  readonly clockSeparator: string | undefined;
}

export const createNotation = (
  symbols: NumberSymbols,
  clockSeparator: string | undefined,
  alphabet: Alphabet,
): Notation => {
  const group = characterAt(symbols.group, 0, alphabet).plain;
  const groupOf = (size: number): string => `(?:[${group}]\\d{${size}})`;
  const integer = `[1-9]\\d{0,2}(?:${groupOf(symbols.groupSizes[1])}*|${groupOf(3)}*)${groupOf(symbols.groupSizes[0])}`;
  return {
    symbols,
    group,
    grouped: new RegExp(`^(${integer})(?:(?![${group}])[.,\\u066b](\\d+))?$`),
    clockSeparator,
  };
};

/** These belong to a numeral wherever they stand between two digits. */
const MARKS: Readonly<Record<string, boolean | undefined>> = {
  ".": true,
  ",": true,
  "\u066b": true,
  ":": true,
  "/": true,
};

const FRACTIONS: Readonly<Record<string, string | undefined>> = {
  "1/2": "0.5",
  "1/4": "0.25",
  "3/4": "0.75",
};

const readValue = (digits: string, { grouped, symbols }: Notation): Decimal | undefined => {
  const inGroups = grouped.exec(digits);
  if (inGroups) return (inGroups[1] as string).replace(/\D/g, "") + (inGroups[2] ? `.${inGroups[2]}` : "");
  if (!/^\d+[.,\u066b]\d+$/.test(digits)) return undefined;
  // Either mark is decimal, unless it could separate groups; then it must be the locale's.
  const mayGroup = /^[1-9]\d{0,2}[.,]\d{3}$/.test(digits);
  return mayGroup && digits.indexOf(symbols.decimal) < 0 ? undefined : digits.replace(/\D/, ".");
};

/**
 * The parts after the first have one separator throughout, which a fraction's mark is not.
 * Only a clock of three parts may leave out their zeros.
 */
const CLOCK = /^(\d+)([:.])([0-5]\d|\d(?=\2))(?:\2([0-5]?\d))?(?:(?!\2)[.,\u066b](\d+))?$/;

const readClock = (digits: string, { clockSeparator }: Notation): Decimal[] | undefined => {
  const match = CLOCK.exec(digits);
  if (!match || (match[2] !== ":" && match[2] !== clockSeparator)) return undefined;
  const fraction = match[5] ? `.${match[5]}` : "";
  return (
    match[4] ? [match[1], match[3], match[4] + fraction] : [match[1], match[3] + fraction]
  ) as Decimal[];
};

const readNumeral = (text: string, digits: string, hasMarks: boolean, notation: Notation): Numeral => {
  const fraction = FRACTIONS[digits];
  if (fraction || !hasMarks) return { text, digits, value: fraction || digits, isNumber: !fraction };
  const hasColon = digits.indexOf(":") >= 0;
  const value = hasColon ? undefined : readValue(digits, notation);
  const clockParts = hasColon || notation.clockSeparator ? readClock(digits, notation) : undefined;
  return {
    text,
    digits,
    value,
    isNumber: !!value && !clockParts,
    clockParts,
    hasLocalMark: digits.indexOf(notation.symbols.decimal) >= 0,
  };
};

/** The notation of a digit as it is written, since Khmer's groups with the point that is decimal in ASCII. */
const notationOf = (digit: string, notations: readonly Notation[]): Notation =>
  (notations.filter(({ symbols }) => symbols.digits && symbols.digits.indexOf(digit) >= 0)[0] ||
    notations.filter(({ symbols }) => !symbols.digits)[0]) as Notation;

/** The digits from a position on, and where they end. */
const digitsAt = (text: string, start: number, alphabet: Alphabet): { digits: string; end: number } => {
  let digits = "";
  let end = start;
  for (let position = start; ; ) {
    const character = characterAt(text, position, alphabet);
    if (character.kind !== "digit" && character.kind !== "ignored") return { digits, end };
    digits += character.plain;
    position += character.length;
    if (digits) end = position;
  }
};

/**
 * The numeral whose first digit is at a position.
 * @param head What it starts with, where a mark stands before that digit.
 */
export const numeralAt = (
  text: string,
  start: number,
  head: string,
  notations: readonly Notation[],
  alphabet: Alphabet,
): Numeral => {
  const first = characterAt(text, start, alphabet);
  const notation = notations[1]
    ? notationOf(text.slice(start, start + first.length), notations)
    : (notations[0] as Notation);
  let run = digitsAt(text, start + first.length, alphabet);
  let digits = head + first.plain + run.digits;
  let end = run.end;
  let hasMarks = !!head || first.kind === "fraction";
  for (;;) {
    const mark = characterAt(text, end, alphabet).plain;
    const isMark = MARKS[mark];
    if (!isMark && mark !== notation.group) break;
    run = digitsAt(text, end + 1, alphabet);
    // A space or an apostrophe belongs to a numeral only before a whole group.
    if (isMark ? !run.digits : run.digits.length !== notation.symbols.groupSizes[0]) break;
    digits += mark + run.digits;
    end = run.end;
    hasMarks = true;
  }
  return readNumeral(text.slice(head ? start - 1 : start, end), digits, hasMarks, notation);
};
