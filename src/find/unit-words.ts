// Which words of running text clearly name a unit.

import type { Phrase } from "../parse/phrase.js";
import type { Token } from "../parse/token.js";
import { HOURS, type Unit } from "../units/unit.js";
import { hasUnit, largestOf, NO_UNITS, smallestOf, type UnitSet } from "../units/unit-set.js";

/** A letter alone is more often a measure, as in "200 г" and "5 m". Latin h and East Asia's characters are not. */
export const isOneLetter = ({ word, kind }: Token): boolean =>
  word.key.length === 1 && kind !== "unspaced" && !(word.after && hasUnit(word.after.latinUnits, HOURS));

const isClearWord = (token: Token): boolean => !token.word.homographs && !isOneLetter(token);

export const hasClearWord = ({ unitWord }: Phrase): boolean => !!unitWord && isClearWord(unitWord);

/** The units that a token names clearly, or whose words it starts like. */
export const unitsOf = (token: Token | undefined): UnitSet => {
  if (!token) return NO_UNITS;
  const { after, before, alone, resembles } = token.word;
  const meaning = after || before || alone;
  return meaning && isClearWord(token) ? meaning.units : resembles || NO_UNITS;
};

export const isUnitWord = (token: Token | undefined): boolean => !!unitsOf(token) && !token?.word.resembles;

const unitsNamedBy = (phrases: readonly Phrase[]): UnitSet[] =>
  phrases.map(({ meaning }) => meaning?.units).filter(Boolean) as UnitSet[];

/** The largest unit that the first word of some phrases can name. */
export const firstUnitOf = (phrases: readonly Phrase[]): Unit =>
  largestOf(unitsNamedBy(phrases)[0] as UnitSet);

/** The smallest unit that their last word can name. */
export const lastUnitOf = (phrases: readonly Phrase[]): Unit =>
  smallestOf(unitsNamedBy(phrases).pop() as UnitSet);
