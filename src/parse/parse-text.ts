import { MAX_TEXT_LENGTH } from "../check/limits.js";
import { choose, isPlausible, mayMeanMonths, toParsedFields, withMonthReadings } from "./choose.js";
import { checkLength, refuse } from "./errors.js";
import type { ParsedFields } from "./fields.js";
import { normalize } from "./normalize.js";
import { findNumerals, notationOf } from "./numerals.js";
import { scanText } from "./scan.js";
import type { Reading } from "./scan-state.js";
import type { ParserSettings } from "./settings.js";
import { refuseSyntax } from "./syntax-error.js";
import { tidy } from "./tidy.js";

/** How Python writes a negative timedelta: only the days are negative. `Intl.DurationFormat` writes the same text. */
const PYTHON_NEGATIVE = /^-\d+ days?, ([01]?\d|2[0-3]):\d\d:\d\d(\.\d+)?$/;

const refusePythonForm = (reading: Reading, typed: string): void => {
  const allNegative = toParsedFields(reading, typed);
  const asInPython = toParsedFields({ negative: false, last: reading.last }, typed);
  const { days } = allNegative;
  if (!days) return;
  asInPython.days = days;
  if (JSON.stringify(asInPython) === JSON.stringify(allNegative)) return;
  refuse(
    "ambiguous",
    "may be Python's, where only the days are negative, so drop the comma or read it as the python format",
    typed,
    { readings: [asInPython, allNegative] },
  );
};

/** The text that is scanned. */
export const toPlain = (typed: string, { replacements, rangeWord }: ParserSettings): string => {
  checkLength(typed, MAX_TEXT_LENGTH);
  return tidy(normalize(typed.replace(rangeWord, "$1-"), replacements));
};

/** Takes that text through the other stages: find numerals, scan, choose. */
export const parsePlain = (plain: string, typed: string, settings: ParserSettings): ParsedFields => {
  const numerals = findNumerals(plain, notationOf(typed, settings.notations));
  const inOrder = scanText(plain, numerals, "descending", settings);
  const first = inOrder.readings[0];
  if (first?.negative && PYTHON_NEGATIVE.test(plain)) refusePythonForm(first, typed);
  if (inOrder.readings.some((reading) => isPlausible(reading, settings)))
    return choose(inOrder.readings, typed, "descending", settings);

  const anyOrder = scanText(plain, numerals, "any", settings);
  // A capital M may well be months, so it is not taken for minutes.
  const unordered = anyOrder.readings.filter((reading) => !mayMeanMonths(reading, typed));
  if (unordered.length) return choose(withMonthReadings(unordered), typed, "any", settings);
  if (first) return choose(inOrder.readings, typed, "descending", settings);
  const wentFurther = inOrder.fault.field > anyOrder.fault.field ? inOrder : anyOrder;
  return refuseSyntax(wentFurther, typed);
};

export const parseText = (typed: string, settings: ParserSettings): ParsedFields =>
  parsePlain(toPlain(typed, settings), typed, settings);
