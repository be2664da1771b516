import {
  type RelativeLocale,
  relativeWordingIn,
  type Tense,
  type Words,
  wordsOf,
} from "../locale/relative.js";
import { listOf, unitTableOf } from "../locale/styles.js";
import type { Duration } from "../print/duration.js";
import type { FieldChoice } from "../print/layout.js";
import { createPrinter, type Printer } from "../print/print.js";
import { chainUnits, type Scale } from "../units/scale.js";
import { firstUnits, NO_UNITS, unitsFrom } from "../units/unit-set.js";
import type { RelativeOptions } from "./options.js";
import { type Counting, type RelativeSettings, readRelativeSettings } from "./settings.js";

/** How one step counts and prints in one tense. */
export interface Phrasing {
  readonly past: boolean;
  readonly scale: Scale;
  /** The option, or 1 where the wording cannot join several units. */
  readonly maxUnits: number;
  readonly roundingMode: Counting["roundingMode"];
  /** None where every count is a number. */
  readonly words: Words | undefined;
  readonly firstWeekday: number;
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
  return {
    past: tenseName === "past",
    scale: chainUnits(units, (first) => firstUnits(unitsFrom(units, first), maxUnits)),
    maxUnits,
    roundingMode: counting.roundingMode,
    words: counting.numeric === "auto" && counting.frame === "auto" ? wordsOf(wording) : undefined,
    firstWeekday: settings.firstWeekday,
    printer: createPrinter({ data, symbols, list, patterns, before, after }, chooseRelativeFields),
    singlePrinter:
      singleUnits && createPrinter({ data, symbols, list, patterns: singleUnits }, chooseRelativeFields),
  };
};

/** The phrasing of a step, in the past or in the future. */
export const phrasingOf = (state: RelativeState, stepIndex: number, past: boolean): Phrasing => {
  const cached = past ? state.cachedPast : state.cachedFuture;
  const { settings } = state;
  cached[stepIndex] ||= createPhrasing(
    settings,
    (settings.steps[stepIndex] || settings).counting,
    past ? "past" : "future",
  );
  return cached[stepIndex];
};
