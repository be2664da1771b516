import { rangeForms, rangeSymbols } from "../../generated/supplemental/ranges.js";
import { languageOf } from "../locale/language.js";
import type { PluralCategory } from "../locale/locale.js";

/** What stands between the ends of a range, and before ends that are equal. */
export const rangeSymbolsOf = (
  tag: string,
  system: string,
): readonly [separator: string, approximately: string] =>
  rangeSymbols[`${tag} ${system}`] || rangeSymbols[languageOf(tag)] || ["\u2013", "~"];

/** The plural form of a range, from those of its ends. */
export const rangeFormOf = (tag: string, from: PluralCategory, to: PluralCategory): PluralCategory =>
  rangeForms[languageOf(tag)]?.[`${from} ${to}`] || "other";
