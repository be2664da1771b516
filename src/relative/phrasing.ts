import { keep } from "../cache/keep.js";
import { relativeWordingIn, type Tense, wordsOf } from "../locale/relative.js";
import { listOf, unitTableOf } from "../locale/styles.js";
import { createLayout, type FieldChoice, type Layout, type Slot, type Wording } from "../print/layout.js";
import { createPrinter, type Printer, slotText } from "../print/print.js";
import { chainUnits, type Scale } from "../units/scale.js";
import { firstUnits, NO_UNITS, only, type UnitSet, unitsFrom, unitsIn } from "../units/unit-set.js";
import type { OneUnitPhrasing } from "./one-unit.js";
import type { Counting, RelativeSettings, StepSettings } from "./settings.js";

/** How one step counts and prints in one tense. */
export interface Phrasing extends OneUnitPhrasing {
  readonly step: StepSettings;
  readonly scale: Scale;
  /** The option, or 1 where the wording cannot join several units. */
  readonly maxUnits: number;
  readonly roundingMode: Counting["roundingMode"];
  readonly printer: Printer;
  /** For one unit alone. It differs where an app has its own whole patterns. */
  readonly singlePrinter: Printer;
}

const showing = (shown: UnitSet): FieldChoice => ({ shown, clockUnits: NO_UNITS });

/** Zeros are left out, unless there is nothing else. */
const createRelativePrinter = (wording: Wording): Printer =>
  createPrinter(wording, ({ given, nonZero }) => showing(nonZero || given));

/** Prints a count of one unit, with the texts that the printer caches. */
const createCountPrinter = (printer: Printer): Phrasing["printCount"] => {
  const layouts: Layout[] = [];
  return (unit, count) => {
    const layout =
      layouts[unit] ||
      keep(layouts, unit, createLayout(printer.wording, showing(only(unit)), printer.cache.textsByFormat));
    const slot = layout.first as Slot;
    return (slot.cachedTexts[count] || slotText(printer, slot, `${count}`)) + layout.after;
  };
};

export const createPhrasing = (settings: RelativeSettings, step: StepSettings, past: boolean): Phrasing => {
  const { data, symbols } = settings;
  const { counting } = step;
  const { style, units } = counting;
  const wording = relativeWordingIn(settings.relativeData, style);
  const framed = past ? wording.past : wording.future;
  const tense: Partial<Tense> = counting.frame === "none" ? { framesDuration: true } : framed;
  const { before = "", after = "", framesDuration, singleUnits } = tense;
  const listType = framesDuration ? "unit" : wording.list;
  const list = listOf(data, listType || "unit", style);
  const patterns = tense.wholeCountUnits || tense.units || unitTableOf(data, style);
  const maxUnits = listType ? counting.maxUnits : 1;
  const printer = createRelativePrinter({ data, symbols, list, patterns, before, after });
  const singlePrinter = singleUnits
    ? createRelativePrinter({ data, symbols, list, patterns: singleUnits })
    : printer;
  return {
    step,
    past,
    units: unitsIn(units),
    scale: chainUnits(units, (first) => firstUnits(unitsFrom(units, first), maxUnits)),
    maxUnits,
    roundingMode: counting.roundingMode,
    words: counting.numeric === "auto" && counting.frame === "auto" ? wordsOf(wording) : undefined,
    firstWeekday: settings.firstWeekday,
    printer,
    singlePrinter,
    printCount: createCountPrinter(singlePrinter),
  };
};
