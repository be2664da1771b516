import { isMissing } from "../amount/amount.js";
import { printDuration } from "../print/print.js";
import { roundAmount } from "./round-amount.js";
import type { HumanizerState } from "./state.js";

/** An amount as text, or the placeholder. */
export const formatAmount = (amount: unknown, state: HumanizerState): string => {
  const placeholder = state.settings.placeholder;
  if (placeholder !== undefined && isMissing(amount, state.settings.amount)) return placeholder;
  return printDuration(state.printer, roundAmount(amount, state));
};
