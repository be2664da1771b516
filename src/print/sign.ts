import type { NumberSymbols } from "../locale/locale.js";
import type { Writer } from "./parts.js";

/** A sign, by the name of its part. */
export type Sign = "minusSign" | "plusSign";

export const writeSign = (sign: Sign | undefined, symbols: NumberSymbols, write: Writer): string =>
  sign ? write(sign, symbols[sign] || "+") : "";
