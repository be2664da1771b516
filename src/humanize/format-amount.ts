import { clockOf } from "../duration/clock.js";
import { type Duration, durationOf, fold } from "../duration/duration.js";
import { layOut } from "../duration/lay-out.js";
import { print } from "../duration/print.js";
import { MILLISECONDS, SECONDS, smallestOf } from "../locale/units.js";
import { isMissing, readAmount } from "./amount.js";
import { balance } from "./balance.js";
import { balanceDouble } from "./balance-double.js";
import { roundBalanced } from "./round.js";
import type { HumanizerSettings } from "./settings.js";

/** Makes the fields below a second the fraction of a clock's seconds. */
const foldIntoSeconds = ({ negative, given, values }: Duration): Duration =>
  durationOf(
    negative,
    (given % (1 << SECONDS)) | (1 << SECONDS),
    values.slice(0, SECONDS).concat(fold(values, SECONDS, smallestOf(given))),
  );

/** Reads an amount, balances it and rounds it. */
export const roundAmount = (amount: unknown, settings: HumanizerSettings): Duration => {
  const rounded =
    (typeof amount === "number" && balanceDouble(amount, settings)) ||
    roundBalanced(balance(readAmount(amount, settings), settings), settings);
  const { given } = rounded;
  return given >> MILLISECONDS && clockOf(given, settings.display) ? foldIntoSeconds(rounded) : rounded;
};

/** Takes an amount through every stage. */
export const formatAmount = (amount: unknown, settings: HumanizerSettings): string => {
  const { placeholder } = settings;
  if (placeholder !== undefined && isMissing(amount)) return placeholder;
  return print(roundAmount(amount, settings), settings.display, layOut);
};
