// The compact style's units: the shortest of a locale's own patterns that cannot be misread.

import { isDeepStrictEqual } from "node:util";
import type { LocaleData } from "../../src/locale/locale.js";
import {
  PLURAL_CATEGORIES,
  type UnitChanges,
  type UnitForms,
  type UnitTable,
  type Width,
} from "../../src/locale/locale.js";
import { patternFor } from "../../src/print/pattern.js";
import { FIELDS, MONTHS, mapUnits, UNITS, type Unit } from "../../src/units/unit.js";
import { languageOf } from "../read/cldr.js";
import { findClash, mapTexts, WHOLE_COUNTS } from "./alike.js";

/** The only wording that is not taken from a locale's unit patterns as it stands. */
const BY_HAND: Record<string, ((text: string, unit: Unit) => string) | undefined> = {
  // The short "mths" is twice as long, and CLDR's own narrow relative time says "2mo ago".
  en: (text, unit) => (unit === MONTHS ? text.replace(/^(\{0\}\s?)m$/, "$1mo") : text),
  // Japanese is written without spaces, and CLDR's own narrow relative time has none: "5分前".
  ja: (text) => text.replace(/\s/g, ""),
};

const NEXT_LONGER = { narrow: "short", short: "long", long: undefined } as const;
const LENGTH = { narrow: 0, short: 1, long: 2 };

const LATIN = /\p{Script=Latin}/u;
/** The micro sign and modifier letters, such as Tongan's ʻ, belong to no script in particular. */
const OTHER_SCRIPT = /(?![\p{Script=Latin}\p{Lm}μµ])\p{L}/u;

/** Whether a narrow pattern is in Latin letters where the short one is in the locale's own script. */
function isForeign(narrow: UnitForms, short: UnitForms): boolean {
  return PLURAL_CATEGORIES.some((category) => {
    const narrowText = patternFor(narrow, category).join("");
    return (
      LATIN.test(narrowText) &&
      !OTHER_SCRIPT.test(narrowText) &&
      OTHER_SCRIPT.test(patternFor(short, category).join(""))
    );
  });
}

/** No reader can tell Norwegian's narrow "5 m" from its "5m", or Czech's "5 m." from "5 m". */
const withoutSpacing = (text: string): string => text.replace(/[\s.]/g, "");

/** The compact patterns of all ten units. It stops if it cannot make every amount print differently. */
export function compactTable(
  tag: string,
  units: Readonly<Record<Width, UnitTable>>,
  plural: LocaleData["plural"],
): UnitTable {
  const byHand = BY_HAND[languageOf(tag)];
  const widths = mapUnits<Width>((unit) =>
    isForeign(units.narrow[unit], units.short[unit]) ? "short" : "narrow",
  );
  for (;;) {
    const table = mapUnits((unit) =>
      mapTexts(units[widths[unit]][unit], (text) => byHand?.(text, unit) ?? text),
    );
    const clash = findClash(
      UNITS.map((unit) => [unit, mapTexts(table[unit], withoutSpacing)]),
      plural,
      WHOLE_COUNTS,
    );
    if (!clash) return table;
    // The larger unit gives way first, and then the two take turns.
    const [{ key: larger }, { key: smaller }, text] = clash;
    const unit = LENGTH[widths[smaller]] < LENGTH[widths[larger]] ? smaller : larger;
    const longer = NEXT_LONGER[widths[unit]];
    if (!longer)
      throw new Error(`${tag}: ${FIELDS[larger]} and ${FIELDS[smaller]} are "${text}" in every width`);
    widths[unit] = longer;
  }
}

/** A locale's units, with those compact patterns that are not the narrow ones. */
export function withCompactUnits(
  tag: string,
  units: Readonly<Record<Width, UnitTable>>,
  plural: LocaleData["plural"],
) {
  const table = compactTable(tag, units, plural);
  const changed = UNITS.filter((unit) => !isDeepStrictEqual(table[unit], units.narrow[unit]));
  const compact: UnitChanges = Object.fromEntries(changed.map((unit) => [unit, table[unit]]));
  return changed.length ? { ...units, compact } : units;
}
