// From days to seconds, the compact style has a space between every number and its unit, or between none.

import type { UnitForms, UnitTable } from "../../src/locale/locale.js";
import { mapPatterns, patternTexts } from "../../src/locale/tense.js";
import { DAYS, HOURS, MINUTES, mapUnits, SECONDS, type Unit } from "../../src/units/unit.js";

const EVEN_UNITS: readonly Unit[] = [DAYS, HOURS, MINUTES, SECONDS];

/** The space beside a pattern's number, if it has one. An ending belongs to the number, as in Maltese "11-il jum". */
const spaceIn = (text: string): string | undefined => /(?<=\{0\}(?:-\p{L}+)?)\s|\s(?=\{0\})/u.exec(text)?.[0];

/** A word such as Arabic's "two hours" has no number to stand apart from. */
const numberedTexts = (units: readonly UnitForms[]): string[] =>
  patternTexts(units).filter((text) => text.includes("{0}"));

const isSpaced = (forms: UnitForms): boolean => numberedTexts([forms]).every(spaceIn);

const isUnspaced = (forms: UnitForms): boolean => !numberedTexts([forms]).some(spaceIn);

const withoutSpace = (text: string): string => text.replace(/\s*(\{0\}(?:-\p{L}+)?)\s*/u, "$1");

/** The space also takes the place of a hyphen, as in Lakota's "3-čháŋ". */
function withSpace(text: string, space: string): string {
  if (spaceIn(text)) return text;
  return text.endsWith("{0}")
    ? text.replace(/-?\{0\}/, `${space}{0}`)
    : text.replace(/\{0\}-?/, `{0}${space}`);
}

/**
 * The table with its odd units spaced as most are, or with spaces where it is a tie. An odd unit takes its
 * short pattern if that is spaced so, and otherwise gains or loses the space.
 * @param shortOf A unit's short patterns, if they may take its place in the table so far.
 */
export function withEvenSpacing(
  table: UnitTable,
  shortOf: (unit: Unit, table: UnitTable) => UnitForms | undefined,
): UnitTable {
  const units = EVEN_UNITS.map((unit) => table[unit]);
  const mostAreUnspaced = units.filter(isUnspaced).length > units.length / 2;
  const space = mostAreUnspaced ? undefined : numberedTexts(units).map(spaceIn).find(Boolean);
  const fits = space ? isSpaced : isUnspaced;
  const mend = (text: string): string => (space ? withSpace(text, space) : withoutSpace(text));

  const even = mapUnits((unit) => table[unit]);
  for (const unit of EVEN_UNITS.filter((candidate) => !fits(table[candidate]))) {
    const short = shortOf(unit, even);
    even[unit] = short && fits(short) ? short : mapPatterns(table[unit], mend);
  }
  return even;
}
