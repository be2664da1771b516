import { cacheAt } from "../cache/cache-at.js";
import type { ListPattern, UnitForms } from "../locale/locale.js";
import { relativeWordingIn, type Tense, wordsOf } from "../locale/relative.js";
import { listOf, unitTableOf } from "../locale/styles.js";
import { commonBelow, type NumberWording, writeCount } from "../print/field.js";
import { writeText } from "../print/parts.js";
import { chainUnits, type Scale } from "../units/scale.js";
import { DAYS, mapUnits, type Unit } from "../units/unit.js";
import { firstUnits, smallerThan, unitsFrom, unitsIn } from "../units/unit-set.js";
import type { Counting } from "./counting.js";
import type { OneUnitPhrasing } from "./one-unit.js";
import type { RelativeSettings } from "./settings.js";
import type { StepSettings } from "./steps.js";

/** The patterns of the units, and the words around one or several of them. */
export interface Framed {
  readonly before: string;
  readonly after: string;
  readonly patterns: readonly UnitForms[];
}

/** How one step counts and prints in one tense. */
export interface Phrasing extends OneUnitPhrasing {
  readonly step: StepSettings;
  readonly scale: Scale;
  /** The option, or 1 where the wording cannot join several units. */
  readonly maxUnits: number;
  readonly roundingMode: Counting["roundingMode"];
  /** These two differ where an app has its own whole patterns for one unit. */
  readonly single: Framed;
  readonly several: Framed;
  readonly list: ListPattern;
  /** Prints one of several units, without the frame. */
  readonly printItem: OneUnitPhrasing["printCount"];
}

/** Prints a count of one unit between two texts, and caches the common ones. */
const createCountPrinter = (
  wording: NumberWording,
  { before, after, patterns }: Framed,
): Phrasing["printCount"] => {
  const cachedTexts = mapUnits((): string[] => []);
  const print = (unit: Unit, count: number): string => {
    const text = before + writeCount(wording, patterns[unit] as UnitForms, `${count}`, writeText) + after;
    return count < commonBelow(unit) ? cacheAt(cachedTexts[unit], count, text) : text;
  };
  return (unit, count) => cachedTexts[unit][count] || print(unit, count);
};

export const createPhrasing = (settings: RelativeSettings, step: StepSettings, past: boolean): Phrasing => {
  const { data } = settings;
  const { counting } = step;
  const { style, units } = counting;
  const wording = relativeWordingIn(settings.relativeData, style);
  const framed = past ? wording.past : wording.future;
  const tense: Partial<Tense> = counting.frame === "none" ? { framesDuration: true } : framed;
  const { before = "", after = "", framesDuration, singleUnits } = tense;
  const listType = framesDuration ? "unit" : wording.list;
  const maxUnits = listType ? counting.maxUnits : 1;
  const patterns = tense.wholeCountUnits || tense.units || unitTableOf(data, style);
  const several = { before, after, patterns };
  const single = singleUnits ? { before: "", after: "", patterns: singleUnits } : several;
  const usesWords = counting.numeric === "auto" && counting.frame === "auto";
  return {
    step,
    past,
    units: unitsIn(units),
    scale: chainUnits(units, (first) => firstUnits(unitsFrom(units, first), maxUnits)),
    maxUnits,
    roundingMode: counting.roundingMode,
    words: usesWords ? wordsOf(wording) : undefined,
    countsDates: usesWords && !smallerThan(units, DAYS),
    firstWeekday: settings.firstWeekday,
    single,
    several,
    list: listOf(data, listType || "unit", style),
    printCount: createCountPrinter(settings, single),
    printItem: createCountPrinter(settings, { before: "", after: "", patterns }),
  };
};
