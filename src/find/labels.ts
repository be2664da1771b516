// Tells the number of a step or a setting from the start of a range. A label's word is often an everyday one too:
// "Set 2 - 45 seconds" has a label, and "until set, 10-12 minutes" has none.

import { isSpaced, isWord, type Token } from "../parse/token.js";
import { countOf, isCapitalised, startsLine } from "./token-traits.js";
import { isUnitWord } from "./unit-words.js";

/** The index of the word that may label a number, as in "Step 2" and "Serves: 4". */
export const labelOf = (tokens: readonly Token[], number: number): number | undefined => {
  const index = tokens[number - 1]?.word.key === ":" ? number - 2 : number - 1;
  return tokens[index]?.word.labels ? index : undefined;
};

/** Most ranges end at no more than twice their start. */
const areClose = (from: number, to: number): boolean => from < to && to <= 2 * from;

const startsClause = (tokens: readonly Token[], index: number): boolean => {
  const token = tokens[index] as Token;
  return !isWord(tokens[index - 1]) || (startsLine(token) && isCapitalised(token));
};

/** Whether the number at an index surely starts no range, though a dash follows it. */
export const isLabelled = (tokens: readonly Token[], number: number): boolean => {
  const dash = tokens[number + 1] as Token;
  if (!dash.word.dashes) return false;
  const label = labelOf(tokens, number);
  // "Day 1 - 10 minutes"
  if (label === undefined)
    return isSpaced(dash) && isUnitWord(tokens[number - 1]) && !tokens[number - 2]?.numeral;
  return startsClause(tokens, label) || !areClose(countOf(tokens[number]), countOf(tokens[number + 2]));
};
