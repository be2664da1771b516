// https://tc39.es/ecma402/#sec-PartitionRelativeTimePattern

import { rejectValue } from "../../check/errors.js";
import { oneOf } from "../../check/options.js";
import { fitZeros, placesOf, toDecimal } from "../../decimal/decimal.js";
import { isNegativeZero } from "../../decimal/read.js";
import { round } from "../../decimal/round.js";
import type { UnitForms, Width } from "../../locale/locale.js";
import { pluralOf } from "../../locale/plural.js";
import { QUARTERS, type RelativeWording } from "../../locale/relative.js";
import type { NumberWording } from "../../print/field.js";
import { writeText } from "../../print/parts.js";
import { fillPattern, patternFor, patternWithNumber } from "../../print/pattern.js";
import { type RelativePart, writeRelativeParts } from "../../print/relative-parts.js";
import { writeDigits } from "../../print/write-digits.js";
import { FIELDS, singular } from "../../units/unit.js";

/** One formatter's internal slots. */
export interface RelativeTimeFormatSlots extends NumberWording {
  readonly tag: string;
  readonly wording: RelativeWording;
  readonly style: Width;
  readonly numeric: "always" | "auto";
}

const UNIT_NAMES: readonly string[] = /* @__PURE__ */ (() =>
  ([] as string[]).concat(FIELDS.slice(0, QUARTERS).map(singular), "quarter"))();

/** Checks the arguments of `format`, and writes its text. */
export const partition = (
  slots: RelativeTimeFormatSlots,
  value: unknown,
  unitName: unknown,
  parts?: RelativePart[],
): string => {
  const count = +(value as number);
  const name = `${unitName}`.replace(/s$/, "");
  if (!isFinite(count)) rejectValue("value", "a finite number", count);
  const unit = UNIT_NAMES.indexOf(oneOf("unit", name, UNIT_NAMES));
  const write = parts ? writeRelativeParts(parts, name) : writeText;
  const { wording } = slots;
  const past = count < 0 || isNegativeZero(count);
  const size = Math.abs(count);

  // As in the engines, a value within half a hundredth of a word's count gets the word, and ties round to even.
  const nearest = Math.round(size * 100) / (past ? -100 : 100);
  const word = slots.numeric === "auto" && wording.words[unit]?.[nearest];
  if (word) return write("literal", word);
  const digits = fitZeros(round(toDecimal(size), 3, "halfEven", false), 0);
  const tense = past ? wording.past : wording.future;
  // Hebrew's pattern for one year has no number, and half a year has the same plural form.
  const category = pluralOf(slots.data, digits);
  const phrase = (forms: UnitForms): string =>
    fillPattern(
      placesOf(digits) ? patternWithNumber(forms, category) : patternFor(forms, category),
      write,
      () => writeDigits(digits, slots.symbols, 1, slots.symbols.groupSizes[2], write),
    );
  const forms = tense.singleUnits ? undefined : tense.units[unit];
  return forms
    ? write("literal", tense.before) + phrase(forms) + write("literal", tense.after)
    : phrase(tense.singleUnits?.[unit] || tense.quarter);
};
