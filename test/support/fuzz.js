import fc from "fast-check";
import { sweep } from "./sweep.js";

/** `FUZZ_RUNS=1000000 SEED=1 npm test -- fuzz read-date` runs the fuzzers for longer, on other inputs. */
export const FUZZ_RUNS = Number(process.env.FUZZ_RUNS ?? sweep(20_000));

export const anyPiece = fc.oneof(
  fc.constantFrom(..."0159 .,:/-+mhsdP@½\u200e\u00a0", "000", " 1/2", "1m", "__proto__"),
  fc.string({ unit: "binary", maxLength: 2 }),
);

/** Puts a piece in place of some characters. */
export const mutate = (text, [place, length, piece]) => {
  const start = place % (text.length + 1);
  return text.slice(0, start) + piece + text.slice(start + length);
};

/** Whether a call returns, or throws the contract's error for bad text. */
export function returnsOrRefuses(call) {
  try {
    call();
    return true;
  } catch (error) {
    return error instanceof RangeError && /must be .+; got /s.test(error.message);
  }
}
