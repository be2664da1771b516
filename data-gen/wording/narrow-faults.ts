// The ways in which a unit's narrow pattern can mislead a person, where its short one does not.

import { type LocaleData, PLURAL_CATEGORIES, type UnitForms } from "../../src/locale/locale.js";
import { patternTexts } from "../../src/locale/tense.js";
import { patternFor } from "../../src/print/pattern.js";
import { MILLISECONDS, UNITS, type Unit } from "../../src/units/unit.js";
import { usualUnitOf } from "./misread.js";
import { isLatinUnlike } from "./scripts.js";

type Fault = (forms: UnitForms, unit: Unit, units: LocaleData["units"]) => boolean;

/** A hurried reader does not see the accent that tells Greek's έ from its ε. */
export const withoutAccents = (text: string): string =>
  text
    .normalize("NFD")
    .replace(/(?<=\p{sc=Greek})\p{M}/gu, "")
    .normalize("NFC");

/** A pattern's letters, each with its marks. */
const lettersOf = (text: string): string[] =>
  withoutAccents(text.replace("{0}", "").toLowerCase()).match(/\p{L}\p{M}*/gu) ?? [];

/** It is in Latin letters, and the short one in the locale's own script. */
const isForeign: Fault = (forms, unit, { short }) => isLatinUnlike(forms, short[unit]);

/** It is one letter, which starts another unit's word too. A usual letter, such as s, is read as its usual unit. */
const isSharedInitial: Fault = (forms, unit, { long }) =>
  patternTexts([forms]).some((text) => {
    const [letter, ...more] = lettersOf(text);
    if (!letter || more.length || usualUnitOf(letter) >= 0) return false;
    const others = UNITS.slice(0, MILLISECONDS).filter((other) => other !== unit);
    return patternTexts(others.map((other) => long[other])).some((word) => lettersOf(word)[0] === letter);
  });

/** It is a whole word in the form of another count, as "5 year" would be. */
const losesPlural: Fault = (forms, unit, { long }) => {
  const wordOf = (text: string) => lettersOf(text).join("");
  const words = patternTexts([long[unit]]).map(wordOf);
  return PLURAL_CATEGORIES.some((category) => {
    const [word, right] = [forms, long[unit]].map((other) => wordOf(patternFor(other, category).join("")));
    // What the right words contain is their abbreviation.
    return category in long[unit] && words.includes(word as string) && !right?.includes(word as string);
  });
};

/** It has its number last, and the short one first: "day 5". */
const isReversed: Fault = (forms, unit, { short }) => !!forms.other[0] && !short[unit].other[0];

/** It has a slash, which says "per". */
const isRate = (forms: UnitForms): boolean => patternTexts([forms]).some((text) => text.includes("/"));

const FAULTS: readonly Fault[] = [isForeign, isSharedInitial, losesPlural, isReversed, isRate];

export const shortIsClearer = (unit: Unit, units: LocaleData["units"]): boolean =>
  FAULTS.some((fault) => fault(units.narrow[unit], unit, units) && !fault(units.short[unit], unit, units));
