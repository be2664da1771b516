import type { Decimal } from "../decimal/decimal.js";
import type { NumberSymbols } from "../locale/locale.js";
import { FIELDS } from "../units/unit.js";
import { normalize, type Replacements } from "./normalize.js";

/** A run of digits and marks in a text. It may be a number, a clock, both or neither. */
export interface Numeral {
  readonly text: string;
  readonly value: Decimal | undefined;
  /** A clock's two or three parts, of which the last may have a fraction. */
  readonly clockParts: readonly Decimal[] | undefined;
  /** Whether it has the locale's own decimal mark. */
  readonly hasLocalMark: boolean;
}

/** How one of a locale's numbering systems writes numerals, once a text is normalized. */
export interface Notation {
  readonly symbols: NumberSymbols;
  /** Finds a numeral. It is not global, since such a pattern cannot be used once it is frozen. */
  readonly finder: RegExp;
  /** A number with group separators; the groups are its integer and fraction. */
  readonly grouped: RegExp;
  /** What it takes for a colon too. */
  readonly clockSeparator: string | undefined;
}

export const createNotation = (
  symbols: NumberSymbols,
  clockSeparator: string | undefined,
  replacements: Replacements,
): Notation => {
  const group = `[${normalize(symbols.group, replacements)}]`;
  const last = `\\d{${symbols.groupSizes[0]}}`;
  const integer = `[1-9]\\d{0,2}(?:(?:${group}\\d{${symbols.groupSizes[1]}})*|(?:${group}\\d{3})*)${group}${last}`;
  return {
    symbols,
    // A space belongs to a numeral only before a half or a quarter, or before a whole group.
    finder: new RegExp(`\\d+(?:(?:[.,\\u066b:/]| +(?=\\d/\\d)|${group}(?=${last}(?!\\d)))\\d+)*`),
    grouped: new RegExp(`^(${integer})(?:(?!${group})[.,\\u066b](\\d+))?$`),
    clockSeparator,
  };
};

/** The notation of the digits that a text has, since Khmer's groups with the point that is decimal in ASCII. */
export const notationOf = (typed: string, notations: readonly Notation[]): Notation =>
  (notations.filter(({ symbols }) => symbols.digits?.some((digit) => typed.indexOf(digit) >= 0))[0] ||
    notations.filter(({ symbols }) => !symbols.digits)[0]) as Notation;

const FRACTIONS: Readonly<Record<string, string>> = { "1/2": ".5", "1/4": ".25", "3/4": ".75" };

const readValue = (text: string, { grouped, symbols }: Notation): Decimal | undefined => {
  const inGroups = grouped.exec(text);
  if (inGroups) return (inGroups[1] as string).replace(/\D/g, "") + (inGroups[2] ? `.${inGroups[2]}` : "");
  // Either mark is decimal, unless it could separate groups; then it must be the locale's.
  if (/^\d+[.,\u066b]\d+$/.test(text)) {
    const mayGroup = /^[1-9]\d{0,2}[.,]\d{3}$/.test(text);
    return mayGroup && text.indexOf(symbols.decimal) < 0 ? undefined : text.replace(/\D/, ".");
  }
  const mixed = /^(?:(\d+) +)?(1\/2|1\/4|3\/4)$/.exec(text);
  return mixed ? (mixed[1] || "0") + FRACTIONS[mixed[2] || ""] : undefined;
};

/**
 * The parts after the first have one separator throughout, which a fraction's mark is not.
 * Only a clock of three parts may leave out their zeros.
 */
const CLOCK = /^(\d+)([:.])([0-5]\d|\d(?=\2))(?:\2([0-5]?\d))?(?:(?!\2)[.,\u066b](\d+))?$/;

const readClock = (text: string, { clockSeparator }: Notation): Decimal[] | undefined => {
  const match = CLOCK.exec(text);
  if (!match || (match[2] !== ":" && match[2] !== clockSeparator)) return undefined;
  const fraction = match[5] ? `.${match[5]}` : "";
  return (
    match[4] ? [match[1], match[3], match[4] + fraction] : [match[1], match[3] + fraction]
  ) as Decimal[];
};

const readNumeral = (text: string, notation: Notation): Numeral => {
  const isPlain = !/\D/.test(text);
  return {
    text,
    value: isPlain ? text : readValue(text, notation),
    clockParts: isPlain ? undefined : readClock(text, notation),
    hasLocalMark: text.indexOf(notation.symbols.decimal) >= 0,
  };
};

/** A text's numerals in order, but no more than a duration can have. */
export const findNumerals = (text: string, notation: Notation): Numeral[] => {
  const numerals: Numeral[] = [];
  for (let rest = text; numerals.length < FIELDS.length; ) {
    const match = notation.finder.exec(rest);
    if (!match) break;
    numerals.push(readNumeral(match[0], notation));
    rest = rest.slice(match.index + match[0].length);
  }
  return numerals;
};
