import type { Duration } from "../fields/duration.js";
import { type RelativeLocale, relativeWordingIn, type Tense, wordsOf } from "../locale/relative.js";
import { listOf, unitTableOf } from "../locale/styles.js";
import type { FieldChoice, Layout, Slot } from "../print/layout.js";
import { createPrinter, layoutOf, type Printer, slotText } from "../print/print.js";
import { chainUnits, type Scale } from "../units/scale.js";
import { firstUnits, NO_UNITS, only, unitsFrom, unitsIn } from "../units/unit-set.js";
import type { OneUnitPhrasing } from "./one-unit.js";
import type { RelativeOptions } from "./options.js";
import { type Counting, type RelativeSettings, readRelativeSettings } from "./settings.js";

/** How one step counts and prints in one tense. */
export interface Phrasing extends OneUnitPhrasing {
  readonly scale: Scale;
  /** The option, or 1 where the wording cannot join several units. */
  readonly maxUnits: number;
  readonly roundingMode: Counting["roundingMode"];
  readonly printer: Printer;
  /** For one unit alone, where an app has its own whole patterns. */
  readonly singlePrinter: Printer | undefined;
}

/** A relative formatter's settings, and beside them what it caches. */
export interface RelativeState {
  readonly settings: RelativeSettings;
  /** By the index of a step, made when it is first used. */
  readonly cachedPast: Phrasing[];
  readonly cachedFuture: Phrasing[];
}

export const createRelativeState = (locale: RelativeLocale, options: RelativeOptions): RelativeState => ({
  settings: readRelativeSettings(locale, options),
  cachedPast: [],
  cachedFuture: [],
});

/** Zeros are left out, unless there is nothing else. */
const chooseRelativeFields = ({ given, nonZero }: Duration): FieldChoice => ({
  shown: nonZero || given,
  clockUnits: NO_UNITS,
});

/** Prints a count of one unit. Its layout is looked up once, and then has the texts that the printer caches. */
const createCountPrinter = (printer: Printer): Phrasing["printCount"] => {
  const layouts: Layout[] = [];
  return (unit, count) => {
    layouts[unit] ||= layoutOf(printer, {
      negative: false,
      given: only(unit),
      nonZero: NO_UNITS,
      values: [],
    });
    const slot = layouts[unit].first as Slot;
    return (slot.cachedTexts[count] || slotText(printer, slot, `${count}`)) + layouts[unit].after;
  };
};

export const createPhrasing = (
  settings: RelativeSettings,
  counting: Counting,
  tenseName: "past" | "future",
): Phrasing => {
  const { data, symbols } = settings;
  const { style, units } = counting;
  const wording = relativeWordingIn(settings.relativeData, style);
  const tense: Partial<Tense> = counting.frame === "none" ? { framesDuration: true } : wording[tenseName];
  const { before = "", after = "", framesDuration, singleUnits } = tense;
  const listType = framesDuration ? "unit" : wording.list;
  const list = listOf(data, listType || "unit", style);
  const patterns = tense.wholeCountUnits || tense.units || unitTableOf(data, style);
  const maxUnits = listType ? counting.maxUnits : 1;
  const printer = createPrinter({ data, symbols, list, patterns, before, after }, chooseRelativeFields);
  const singlePrinter =
    singleUnits && createPrinter({ data, symbols, list, patterns: singleUnits }, chooseRelativeFields);
  return {
    past: tenseName === "past",
    units: unitsIn(units),
    scale: chainUnits(units, (first) => firstUnits(unitsFrom(units, first), maxUnits)),
    maxUnits,
    roundingMode: counting.roundingMode,
    words: counting.numeric === "auto" && counting.frame === "auto" ? wordsOf(wording) : undefined,
    firstWeekday: settings.firstWeekday,
    printer,
    singlePrinter,
    printCount: createCountPrinter(singlePrinter || printer),
  };
};
