import type { SyntaxFault } from "./errors.js";
import type { Numeral } from "./numerals.js";
import type { ParserSettings } from "./settings.js";
import type { TextField, UnitOrder } from "./text-fields.js";

/** One way to read a whole text, by its last field. */
export interface Reading {
  readonly negative: boolean;
  readonly last: TextField;
}

/** A place where a field may start, and what was read on the way to it. */
export interface Start {
  readonly position: number;
  /** The index of the next numeral. */
  readonly numeralIndex: number;
  readonly negative: boolean;
  readonly before?: TextField;
  readonly followsSeparator?: boolean;
}

/** Why a field could not be read. Its places are those of the normalized text. */
export interface Fault {
  readonly kind: SyntaxFault;
  /** Where the field starts. */
  readonly field: number;
  /** The stretch that is at fault. An unknown word has no known end. */
  readonly start: number;
  readonly end?: number | undefined;
}

/** A scan of one text. */
export interface Scan {
  readonly text: string;
  readonly numerals: readonly Numeral[];
  readonly unitOrder: UnitOrder;
  readonly settings: ParserSettings;
  /** Each is tried in turn. Recursion in their place would overflow MuJS's stack. */
  readonly starts: Start[];
  readonly readings: Reading[];
  /** For the error: what was wrong with the furthest field that was tried. */
  fault: Fault;
}
