import { firstWhere } from "../search/first-where.js";
import { intersection } from "../units/unit-set.js";
import { refuse } from "./errors.js";
import { normalize, type Replacements } from "./normalize.js";
import type { Scan } from "./scan.js";
import { unitsUsed } from "./text-fields.js";
import { tidy } from "./tidy.js";

/** What is wrong with a normalized text, and where. */
interface Fault {
  readonly position: number;
  readonly expected: string;
}

const findFault = ({ text, numerals, furthest, furthestMeanings }: Scan): Fault => {
  const { position } = furthest;
  const rest = text.slice(position);
  const numeral = numerals[furthest.numeralIndex];
  const numeralStart = numeral ? rest.indexOf(numeral.text) : -1;
  const isNumeralFirst = numeral && /^[-+ ]*$/.test(rest.slice(0, numeralStart));
  const isUnclear = numeral?.value && numeral.clockParts && !numeral.hasLocalMark;
  if (
    (isNumeralFirst || furthestMeanings) &&
    numeral &&
    (isUnclear || !(numeral.value || numeral.clockParts))
  )
    return { position: position + numeralStart, expected: "without a malformed number" };
  if (intersection(furthestMeanings, unitsUsed(furthest.before)))
    return { position, expected: "without a unit twice" };
  const wordStart = isNumeralFirst ? numeralStart + numeral.text.length : 0;
  const blanks = /^ *(?=[^ -@])/.exec(rest.slice(wordStart))?.[0];
  if (furthestMeanings || blanks === undefined)
    return { position, expected: "numbers with units, largest first" };
  return {
    position: position + wordStart + blanks.length,
    expected: "without an unknown word (the option words adds spellings)",
  };
};

/** Normalizing and tidying add and drop characters. This finds a place of the scanned text in the typed one. */
const placeInTyped = (position: number, typed: string, replacements: Replacements): number => {
  const normalized = normalize(typed, replacements);
  // The digit keeps blanks at the end from being trimmed.
  const isPast = (end: number): boolean => tidy(`${normalized.slice(0, end)}0`).length > position + 1;
  let rest = firstWhere(0, normalized.length + 1, isPast) - 1;
  let index = 0;
  for (; index < typed.length; index++) {
    rest -= normalize(typed.charAt(index), replacements).length;
    if (rest < 0) break;
  }
  return index;
};

/** Throws the error for a text that has no reading. */
export function refuseSyntax(scan: Scan, typed: string): never {
  const typedIndexOf = (position: number): number =>
    placeInTyped(position, typed, scan.settings.replacements);
  const { position, expected } = findFault(scan);
  refuse("syntax", expected, typed.slice(typedIndexOf(scan.furthest.position)), {
    index: typedIndexOf(position),
  });
}
