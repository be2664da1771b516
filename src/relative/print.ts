import type { RelativeLocale, Tense } from "../locale/relative.js";
import { type Duration, durationOf } from "../print/duration.js";
import type { FieldChoice } from "../print/layout.js";
import { createPrinter, type Printer, printDuration, writeDuration } from "../print/print.js";
import { type RelativePart, writeRelativeParts } from "../print/relative-parts.js";
import type { DurationUnit } from "../units/unit.js";
import { ALL_UNITS, largestOf, NO_UNITS, unitsFrom, unitsThrough, withUnit } from "../units/unit-set.js";
import type { Gap } from "./measure.js";
import { type RelativeOptions, type RelativeSettings, readRelativeSettings } from "./settings.js";

/** A relative formatter's settings, and beside them the printer of each tense. */
export interface RelativeState {
  readonly settings: RelativeSettings;
  readonly past: Printer;
  readonly future: Printer;
}

/** The first unit is shown even if it is zero. */
const chooseRelativeFields = ({ given, nonZero }: Duration): FieldChoice => ({
  shown: withUnit(nonZero, largestOf(given)),
  clockUnits: NO_UNITS,
});

export const createRelativeState = (locale: RelativeLocale, options: RelativeOptions): RelativeState => {
  const settings = readRelativeSettings(locale, options);
  const { data, symbols, wording, list } = settings;
  const printerOf = ({ before, after, units, wholeCountUnits }: Tense): Printer =>
    createPrinter(
      { data, symbols, list, patterns: wholeCountUnits || units, before, after },
      chooseRelativeFields,
    );
  return { settings, past: printerOf(wording.past), future: printerOf(wording.future) };
};

const fieldsOf = ({ first, last, counts }: Gap): Duration =>
  durationOf(false, unitsThrough(unitsFrom(ALL_UNITS, first), last), counts);

export const printGap = (gap: Gap, state: RelativeState): string =>
  gap.word || printDuration(gap.past ? state.past : state.future, fieldsOf(gap));

export const printGapParts = (gap: Gap, state: RelativeState): RelativePart<DurationUnit>[] => {
  if (gap.word) return [{ type: "literal", value: gap.word }];
  const parts: RelativePart<DurationUnit>[] = [];
  writeDuration(gap.past ? state.past : state.future, fieldsOf(gap), (unit) =>
    writeRelativeParts(parts, unit),
  );
  return parts;
};
