// https://tc39.es/ecma402/#sec-PartitionRelativeTimePattern

import { rejectValue } from "../../check/errors.js";
import { oneOf } from "../../check/options.js";
import { fitZeros, toDecimal } from "../../decimal/decimal.js";
import { round } from "../../decimal/round.js";
import type { UnitForms, Width } from "../../locale/locale.js";
import { pluralOf } from "../../locale/plural.js";
import { QUARTERS, type RelativeWording } from "../../locale/relative.js";
import { FIELDS, singular } from "../../locale/units.js";
import { writeText } from "../../number/parts.js";
import { type RelativePart, writePhrase, writeRelativeParts } from "../../relative/phrase.js";
import type { ResolvedLocale } from "../negotiate.js";

/** One formatter's internal slots. */
export interface Settings extends Pick<ResolvedLocale, "tag" | "data" | "symbols"> {
  readonly wording: RelativeWording;
  readonly style: Width;
  readonly numeric: "always" | "auto";
}

const UNITS: readonly string[] = /* @__PURE__ */ (() =>
  ([] as string[]).concat(FIELDS.slice(0, QUARTERS).map(singular), "quarter"))();

/** Checks the arguments of `format`, and writes its text. */
export const partition = (
  settings: Settings,
  value: unknown,
  unitName: unknown,
  parts?: RelativePart[],
): string => {
  const count = +(value as number);
  const name = `${unitName}`.replace(/s$/, "");
  if (!isFinite(count)) rejectValue("value", "a finite number", count);
  const unit = UNITS.indexOf(oneOf("unit", name, UNITS));
  const write = parts ? writeRelativeParts(parts, name) : writeText;
  const { wording } = settings;
  const past = count < 0 || 1 / count < 0;
  const size = Math.abs(count);

  // As in the engines, a value within half a hundredth of a word's count gets the word, and ties round to even.
  const nearest = Math.round(size * 100) / (past ? -100 : 100);
  const word = settings.numeric === "auto" && wording.words[unit]?.[nearest];
  if (word) return write("literal", word);
  const digits = fitZeros(round(toDecimal(size), 3, "halfEven", false), 0);
  const tense = past ? wording.past : wording.future;
  const phrase = (forms: UnitForms): string =>
    writePhrase(forms, pluralOf(settings.data, digits), digits, settings.symbols, write);
  const forms = tense.units[unit];
  return forms
    ? write("literal", tense.before) + phrase(forms) + write("literal", tense.after)
    : phrase(tense.quarter);
};
