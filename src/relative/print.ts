import { reject } from "../check/errors.js";
import { relativeWordingIn, wordsOf } from "../locale/relative.js";
import { type Printer, printDuration, writeDuration } from "../print/print.js";
import { type RelativePart, writeRelativeParts } from "../print/relative-parts.js";
import { type DurationUnit, SECONDS } from "../units/unit.js";
import { hasSeveral } from "../units/unit-set.js";
import { capitalize } from "./capitalize.js";
import type { Count } from "./count.js";
import { dateInTense, type Instants, measureDate, NOW_STEP, phrasingAt, stepIndexAt } from "./instants.js";
import type { Measured } from "./measure.js";
import type { RelativeStep } from "./options.js";
import type { RelativeSettings } from "./settings.js";
import type { Phrasing, RelativeState } from "./state.js";

const finish = (text: string, settings: RelativeSettings): string =>
  settings.capitalize ? capitalize(text, settings.tag) : text;

/** The locale's word for the present. */
export const printNow = (settings: RelativeSettings): string =>
  finish(
    wordsOf(relativeWordingIn(settings.relativeData, settings.counting.style))[SECONDS]?.[0] || "",
    settings,
  );

const printerFor = (count: Count, phrasing: Phrasing): Printer =>
  phrasing.singlePrinter && !hasSeveral(count.nonZero) ? phrasing.singlePrinter : phrasing.printer;

export const printMeasured = (measured: Measured, phrasing: Phrasing, settings: RelativeSettings): string =>
  finish(measured.word ?? printDuration(printerFor(measured.count, phrasing), measured.count), settings);

const printStepText = (
  text: NonNullable<RelativeStep["text"]>,
  index: number,
  date: number,
  now: number,
): string => {
  const result = typeof text === "string" ? text : text(new Date(date), new Date(now));
  return typeof result === "string"
    ? result
    : reject(`The result of steps[${index}].text`, "a string", result);
};

/**
 * A date as text.
 * @param texts The steps whose texts are used. One-call functions pass their own, which may be new closures each time.
 */
export const printDate = (
  instants: Instants,
  state: RelativeState,
  texts: readonly Pick<RelativeStep, "text">[] | undefined,
): string => {
  const settings = state.settings;
  const now = instants.now;
  const date = settings.tense ? dateInTense(instants.date, now, settings.tense) : instants.date;
  const index = stepIndexAt(date, now, settings, instants.zone);
  if (index === NOW_STEP) return printNow(settings);
  const text = texts?.[index]?.text;
  if (text !== undefined) return printStepText(text, index, date, now);
  const phrasing = phrasingAt(date, now, state, index);
  return printMeasured(measureDate(date, now, phrasing, instants.zone), phrasing, settings);
};

/** The pieces of the same text. */
export const printDateParts = (instants: Instants, state: RelativeState): RelativePart<DurationUnit>[] => {
  const { settings } = state;
  const { now, zone } = instants;
  const date = dateInTense(instants.date, now, settings.tense);
  const index = stepIndexAt(date, now, settings, zone);
  if (index === NOW_STEP || settings.steps[index]?.text !== undefined)
    return [{ type: "literal", value: printDate(instants, state, settings.steps) }];

  const phrasing = phrasingAt(date, now, state, index);
  const { count, word } = measureDate(date, now, phrasing, zone);
  const parts: RelativePart<DurationUnit>[] = word === undefined ? [] : [{ type: "literal", value: word }];
  if (word === undefined)
    writeDuration(printerFor(count, phrasing), count, (unit) => writeRelativeParts(parts, unit));
  if (parts[0]) parts[0].value = finish(parts[0].value, settings);
  return parts;
};
