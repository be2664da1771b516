// What the finder's rules ask of one token.

import type { Token } from "../parse/token.js";

export const startsLine = ({ blanks }: Token): boolean => /[\n\r]/.test(blanks);

export const isCapitalised = ({ text }: Token): boolean => text.charAt(0) !== text.charAt(0).toLowerCase();

/** What a numeral counts, or NaN for any other token. */
export const countOf = (token: Token | undefined): number => Number(token?.numeral?.value);
