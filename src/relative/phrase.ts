import type { NumberSymbols, PluralCategory, UnitForms } from "../locale/locale.js";
import type { NumberPart, Writer } from "../number/parts.js";
import { writeDigits } from "../number/write-digits.js";
import { fillPattern } from "../number/write-unit.js";

/**
 * One piece of a relative time, as `Intl.RelativeTimeFormat` gives it. Only a number's have a `unit`.
 * @example
 * const part: RelativePart = { type: "integer", value: "2", unit: "hour" };
 */
export type RelativePart<Unit = string> =
  | { type: "literal"; value: string }
  | { type: Exclude<NumberPart["type"], "literal">; value: string; unit: Unit };

/** A writer that appends parts. All of a pattern's own text is literal. */
export const writeRelativeParts =
  (parts: RelativePart[], unit = ""): Writer =>
  (type, value) => {
    const last = parts[parts.length - 1];
    if (type !== "unit" && type !== "literal") parts.push({ type, value, unit });
    else if (last?.type === "literal") last.value += value;
    else if (value) parts.push({ type: "literal", value });
    return value;
  };

/** Writes a count in a unit's phrase. */
export const writePhrase = (
  forms: UnitForms,
  category: PluralCategory,
  digits: string,
  symbols: NumberSymbols,
  write: Writer,
): string =>
  fillPattern(forms[category] || forms.other, write, () =>
    writeDigits(digits, symbols, 1, symbols.groupSizes[2], write),
  );
