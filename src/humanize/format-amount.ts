import { isMissing } from "../amount/amount.js";
import type { Duration } from "../fields/duration.js";
import type { Printer } from "../print/print.js";
import { roundAmount } from "./round-amount.js";
import type { HumanizerState } from "./state.js";

/**
 * Rounds an amount and prints it, or gives the placeholder's text.
 * @param print Gives the text, or its parts.
 */
export const formatAmount = <Result>(
  amount: unknown,
  state: HumanizerState,
  print: (printer: Printer, duration: Duration) => Result,
): Result | string => {
  const placeholder = state.settings.placeholder;
  if (placeholder !== undefined && isMissing(amount, state.settings.amount)) return placeholder;
  const rounded = roundAmount(amount, state);
  const lessThan = state.lessThan;
  if (lessThan && !rounded.nonZero) {
    // Its other neighbour is the smallest result above zero, unless the amount is zero itself.
    const above = roundAmount(amount, lessThan);
    const { before, after } = lessThan.printer.wording;
    // A text without {0} is all that stands before it.
    if (above.nonZero) return after === undefined ? (before as string) : print(lessThan.printer, above);
  }
  return print(state.printer, rounded);
};
