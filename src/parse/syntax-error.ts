import { firstWhere } from "../check/search.js";
import { intersection } from "../units/unit-set.js";
import { refuse } from "./errors.js";
import type { Scan } from "./scan.js";
import { unitsUsed } from "./text-fields.js";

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

/**
 * Throws the error for a text that has no reading.
 * @param prepare What made the text that was scanned out of the typed one.
 */
export function refuseSyntax(scan: Scan, typed: string, prepare: (typed: string) => string): never {
  // Preparing adds and drops characters. A place in the typed text is where its start has grown to that length.
  const typedIndexOf = (position: number): number =>
    firstWhere(0, typed.length + 1, (end) => prepare(`${typed.slice(0, end)}0`).length > position + 1) - 1;
  const { position, expected } = findFault(scan);
  refuse("syntax", expected, typed.slice(typedIndexOf(scan.furthest.position)), {
    index: typedIndexOf(position),
  });
}
