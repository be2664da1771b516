import type { NumberSymbols } from "../locale/locale.js";
import type { Writer } from "./parts.js";

/** A sign, by the name of its part. */
export type Sign = "minusSign" | "plusSign";

/** The sign that each kind of value is written with, if any. */
export interface Signs {
  readonly negative?: Sign;
  readonly zero?: Sign;
  readonly positive?: Sign;
}

export const writeSign = (sign: Sign | undefined, symbols: NumberSymbols, write: Writer): string =>
  sign ? write(sign, symbols[sign] || "+") : "";
