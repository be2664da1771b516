// https://tc39.es/ecma402/#sec-PartitionRelativeTimePattern

import { rejectValue } from "../../check/errors.js";
import { oneOf } from "../../check/options.js";
import { fitZeros, toDecimal } from "../../decimal/decimal.js";
import { isNegativeZero } from "../../decimal/read.js";
import { round } from "../../decimal/round.js";
import type { UnitForms, Width } from "../../locale/locale.js";
import type { RelativeWording } from "../../locale/relative.js";
import { type NumberWording, writeCount } from "../../print/field.js";
import { writeText } from "../../print/parts.js";
import { type RelativePart, writeRelativeParts } from "../../print/relative-parts.js";

/** One formatter's internal slots. */
export interface RelativeTimeFormatSlots extends NumberWording {
  readonly tag: string;
  readonly wording: RelativeWording;
  readonly style: Width;
  readonly numeric: "always" | "auto";
}

/** In the order of relative wording. */
const UNIT_NAMES = ["year", "month", "week", "day", "hour", "minute", "second", "quarter"];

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
  const phrase = (forms: UnitForms): string => writeCount(slots, forms, digits, write);
  const forms = tense.singleUnits ? undefined : tense.units[unit];
  return forms
    ? write("literal", tense.before) + phrase(forms) + write("literal", tense.after)
    : phrase(tense.singleUnits?.[unit] || tense.quarter);
};
