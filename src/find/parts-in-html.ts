// Whole or nothing in text from web pages. A character reference between two numbers may stand for any mark: the
// dash of "10&ndash;15 minutes", or the slash of "1&frasl;2 hour".

import type { Token } from "../parse/token.js";
import type { Doubt } from "./candidates.js";
import { isUnitWord } from "./unit-words.js";

/** How many tokens `&ndash;`, `&#8211;` and `&#x2013;` are. */
const REFERENCE_LENGTHS = [3, 4, 5];

const isReference = (tokens: readonly Token[], start: number, end: number): boolean =>
  tokens[start]?.text === "&" && tokens[end - 1]?.text === ";";

const endsAmount = (tokens: readonly Token[], end: number): boolean =>
  !!tokens[isUnitWord(tokens[end - 1]) ? end - 2 : end - 1]?.numeral;

const followsNumberAndReference: Doubt = ({ first }, { tokens }) =>
  REFERENCE_LENGTHS.some(
    (length) => isReference(tokens, first - length, first) && endsAmount(tokens, first - length),
  );

const precedesReferenceAndNumber: Doubt = ({ end }, { tokens }) =>
  REFERENCE_LENGTHS.some((length) => isReference(tokens, end, end + length) && tokens[end + length]?.numeral);

export const PARTS_IN_HTML: readonly Doubt[] = [followsNumberAndReference, precedesReferenceAndNumber];
