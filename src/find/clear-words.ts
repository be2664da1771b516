// Whether a unit's word is enough to make a duration of the number beside it.

import type { Phrase } from "../parse/phrase.js";
import type { Token } from "../parse/token.js";
import { HOURS } from "../units/unit.js";
import { hasUnit } from "../units/unit-set.js";

/** A letter alone is more often a measure, as in "200 г" and "5 m". Latin h and East Asia's characters are not. */
export const isOneLetter = ({ word, kind }: Token): boolean =>
  word.key.length === 1 && kind !== "unspaced" && !(word.after && hasUnit(word.after.latinUnits, HOURS));

export const isClearWord = (token: Token): boolean => !token.word.homographs && !isOneLetter(token);

export const hasClearWord = ({ unitWord }: Phrase): boolean => !!unitWord && isClearWord(unitWord);
