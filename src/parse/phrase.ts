import type { Decimal } from "../decimal/decimal.js";
import type { Numeral } from "./numerals.js";
import type { Token } from "./token.js";
import type { Meaning } from "./words.js";

/** What may be one field or one clock: a number, a unit's word, or both. */
export interface Phrase {
  /** The indexes of its first token, and of the token after its last. */
  readonly first: number;
  end: number;
  /** What joins it to the phrase before, if anything but blanks does. */
  readonly link: Token | undefined;
  negative: boolean;
  numeral: Numeral | undefined;
  /** The numeral's, with any fraction. A clock and a malformed number have none. */
  value: Decimal | undefined;
  unitWord: Token | undefined;
  meaning: Meaning | undefined;
}
