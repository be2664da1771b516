// The compact style's units: the shortest of a locale's own patterns that cannot be misread.

import { isDeepStrictEqual } from "node:util";
import type { LocaleData, UnitChanges, UnitForms, UnitTable, Width } from "../../src/locale/locale.js";
import { unitTableOf } from "../../src/locale/styles.js";
import { mapPatterns, patternTexts } from "../../src/locale/tense.js";
import { FIELDS, MILLISECONDS, MONTHS, mapUnits, UNITS, type Unit } from "../../src/units/unit.js";
import { languageOf } from "../read/cldr.js";
import type { Lists } from "../read/lists.js";
import { findClash, WHOLE_COUNTS } from "./alike.js";
import { withEvenSpacing } from "./compact-spacing.js";
import { readsAsAnother } from "./misread.js";
import { shortIsClearer, withoutAccents } from "./narrow-faults.js";
import { hasOtherScript, isLatinUnlike } from "./scripts.js";

const NEXT_LONGER = { narrow: "short", short: "long", long: undefined } as const;
const LENGTH = { narrow: 0, short: 1, long: 2 };

/** No reader can tell Norwegian's narrow "5 m" from its "5m", or Czech's "5 m." from "5 m". */
const withoutSpacing = (text: string): string => withoutAccents(text).replace(/[\s.]/g, "");

/** Fields that nothing joins have no space within them either, or "2 天2 小時" would tie the second 2 to the days. */
export const isJoinedByNothing = ({ lists }: LocaleData): boolean => lists.unit.narrow[0] === "";

export const withoutSpaces = (text: string): string => text.replace(/\s/g, "");

/** The only wording that is not taken from a locale's own patterns: months are `mo` in place of a lone `m`. */
export const withMo = (text: string): string => text.replace(/(\{0\}\s?)m$/, "$1mo");

/** Below a second, `ms`, `μs` and `ns` are symbols that stand in any script, and the words for them are long. */
const WORDED_UNITS = UNITS.slice(0, MILLISECONDS);

/** A reason for a longer pattern. Of two units that clash, the larger is first. */
interface Fault {
  readonly units: readonly [Unit, ...Unit[]];
  readonly message: string;
}

function findFault(table: UnitTable, { units, plural }: LocaleData): Fault | undefined {
  const clash = findClash(
    UNITS.map((unit) => [unit, mapPatterns(table[unit], withoutSpacing)]),
    plural,
    WHOLE_COUNTS,
  );
  if (clash) {
    const [{ key: larger }, { key: smaller }, text] = clash;
    return { units: [larger, smaller], message: `${FIELDS[larger]} and ${FIELDS[smaller]} are "${text}"` };
  }
  const misread = UNITS.find((unit) =>
    patternTexts([table[unit]]).some((text) => readsAsAnother(text, unit)),
  );
  if (misread !== undefined) return { units: [misread], message: `${FIELDS[misread]} read as another unit` };

  const latin = WORDED_UNITS.find((unit) => isLatinUnlike(table[unit], units.long[unit]));
  if (latin !== undefined && hasOtherScript(table))
    return { units: [latin], message: `${FIELDS[latin]} are Latin beside another script` };
  return undefined;
}

/** The compact patterns of all ten units. It stops if it cannot make every amount read as itself. */
function compactTable(tag: string, data: LocaleData): UnitTable {
  const { units } = data;
  const widths = mapUnits<Width>((unit) => (shortIsClearer(unit, units) ? "short" : "narrow"));
  const formsIn = (width: Width, unit: Unit): UnitForms =>
    mapPatterns(units[width][unit], (text) => {
      // English's short "mths" is twice as long, and CLDR's own narrow relative time says "2mo ago".
      const takesMo = unit === MONTHS && (width === "long" || languageOf(tag) === "en");
      const word = takesMo ? withMo(text) : text;
      return isJoinedByNothing(data) ? withoutSpaces(word) : word;
    });
  const soundShortOf = (unit: Unit, table: UnitTable): UnitForms | undefined => {
    const short = formsIn("short", unit);
    const withShort = mapUnits((other) => (other === unit ? short : table[other]));
    return widths[unit] === "narrow" && !findFault(withShort, data) ? short : undefined;
  };

  for (;;) {
    const table = mapUnits((unit) => formsIn(widths[unit], unit));
    const fault = findFault(table, data);
    if (!fault) return withEvenSpacing(table, soundShortOf);
    // In a clash, the larger unit gives way first, and then the two take turns.
    const unit = fault.units.reduce((first, next) =>
      LENGTH[widths[next]] < LENGTH[widths[first]] ? next : first,
    );
    const longer = NEXT_LONGER[widths[unit]];
    if (!longer) throw new Error(`${tag}: ${fault.message} in every width`);
    widths[unit] = longer;
  }
}

/** A locale's units, with those compact patterns that are not the narrow ones. */
export function withCompactUnits(tag: string, data: LocaleData): LocaleData["units"] {
  const { units } = data;
  const table = compactTable(tag, data);
  const changed = UNITS.filter((unit) => !isDeepStrictEqual(table[unit], units.narrow[unit]));
  const compact: UnitChanges = Object.fromEntries(changed.map((unit) => [unit, table[unit]]));
  return changed.length ? { ...units, compact } : units;
}

/** After a space alone, a field without a number would seem to belong to the one before. So there the narrow list stays. */
export function withCompactList(lists: Lists, data: LocaleData): Lists {
  const lacksNumber = patternTexts(unitTableOf(data, "compact")).some((text) => !text.includes("{0}"));
  const { narrow } = lists.unit;
  const hasWords = narrow.some((separator) => typeof separator !== "string" || /\p{L}/u.test(separator));
  return lacksNumber && hasWords ? { ...lists, unit: { ...lists.unit, compact: narrow } } : lists;
}
