import {
  type ClockFields,
  type LocaleData,
  PLURAL_CATEGORIES,
  type PluralCategory,
  type UnitForms,
  type UnitPattern,
  WIDTHS,
  type Width,
} from "../../src/locale/locale.js";
import { type ByUnit, FIELDS, mapUnits, singular } from "../../src/units/unit.js";
import type { Entry } from "./cldr.js";

const PATTERN_KEY = new RegExp(`^(?:unitPattern|([a-z]+))-count-(?:${PLURAL_CATEGORIES.join("|")})$`);
const UNUSED_KEYS = ["displayName", "perUnitPattern", "gender"];

function durationUnits(units: Entry, width: Width): ByUnit<Entry> {
  return mapUnits((unit) => units.at(width).at(`duration-${singular(FIELDS[unit])}`));
}

function readPattern(entry: Entry, needsNumber: boolean): UnitPattern {
  const [, before = "", after] = entry.match(/^([^{}]*)(?:\{0\}([^{}]*))?$/);
  if (after !== undefined) return [before, after];
  return needsNumber ? entry.fail("a pattern with {0}") : [before];
}

/** A unit's patterns, from the entry of each plural form that has one. Those equal to `other` are left out. */
export function readPluralForms(entryOf: (category: PluralCategory) => Entry | undefined): UnitForms {
  const other = readPattern(entryOf("other") as Entry, true);
  const forms: Record<string, UnitPattern> = {};
  for (const category of PLURAL_CATEGORIES) {
    const entry = entryOf(category);
    const pattern = entry ? readPattern(entry, false) : other;
    if (pattern.join("{0}") !== other.join("{0}")) forms[category] = pattern;
  }
  return { ...forms, other };
}

/**
 * UTS 35's lateral inheritance gives up the case before the plural form:
 * https://www.unicode.org/reports/tr35/#Lateral_Inheritance
 */
function readForms(unit: Entry, grammaticalCase: string | undefined): UnitForms {
  return readPluralForms((category) => {
    const plain = `unitPattern-count-${category}`;
    const key = [`${grammaticalCase}-count-${category}`, plain].find((name) => unit.has(name));
    return key || category === "other" ? unit.at(key ?? plain) : undefined;
  });
}

/** The patterns of the ten units in each width, in a grammatical case if one is named. */
export function readUnits(units: Entry, grammaticalCase?: string): LocaleData["units"] {
  const table = (width: Width) =>
    mapUnits((unit) => readForms(durationUnits(units, width)[unit], grammaticalCase));
  return { long: table("long"), short: table("short"), narrow: table("narrow") };
}

/** The grammatical cases that any duration unit has a form for. */
export function readCaseNames(units: Entry): string[] {
  const names = WIDTHS.flatMap((width) => durationUnits(units, width))
    .flatMap((unit) => unit.entries())
    .filter(([key]) => !UNUSED_KEYS.includes(key))
    .flatMap(([key, entry]) => (PATTERN_KEY.exec(key) ?? entry.fail("a known key"))[1] ?? []);
  return [...new Set(names)].sort();
}

const CLOCK_SHAPES: Record<ClockFields, RegExp> = {
  hm: /^(hh?)([^a-z'])mm$/,
  ms: /^(mm?)([^a-z'])ss$/,
  hms: /^(hh?)([^a-z'])mm\2ss$/,
};

/** The three `durationUnit` patterns, which must share their separator. */
export function readClock(units: Entry): Pick<LocaleData, "clockSeparator" | "paddedClocks"> {
  let separator: string | undefined;
  const padded = (Object.keys(CLOCK_SHAPES) as ClockFields[]).filter((fields) => {
    const pattern = units.at(`durationUnit-type-${fields}`).at("durationUnitPattern");
    const [, first = "", between] = pattern.match(CLOCK_SHAPES[fields]);
    separator ??= between;
    if (between !== separator) pattern.fail(`the separator ${separator}`);
    return first.length === 2;
  });
  return {
    ...(separator !== ":" && { clockSeparator: separator }),
    ...(padded.length > 0 && { paddedClocks: padded }),
  };
}
