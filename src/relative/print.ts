import { readDate } from "../calendar/read-date.js";
import { defaultZone } from "../calendar/read-zone.js";
import type { Zone } from "../calendar/zone.js";
import { reject } from "../check/errors.js";
import { type Printer, printDuration, writeDuration } from "../print/print.js";
import { type RelativePart, writeRelativeParts } from "../print/relative-parts.js";
import type { DurationUnit } from "../units/unit.js";
import { hasSeveral } from "../units/unit-set.js";
import { capitalize } from "./capitalize.js";
import { chooseStep, countsAsPresent } from "./choose-step.js";
import type { Count } from "./count.js";
import { type Instants, isMissingDate, readNow } from "./instants.js";
import { measure } from "./measure.js";
import { printOneUnit } from "./one-unit.js";
import type { Phrasing } from "./phrasing.js";
import type { RelativeSettings, StepSettings } from "./settings.js";
import type { RelativeState } from "./state.js";

const printerFor = (count: Count, phrasing: Phrasing): Printer =>
  hasSeveral(count.nonZero) ? phrasing.printer : phrasing.singlePrinter;

/** The text of a date that is counted. */
export const printCounted = (
  date: number,
  now: number,
  phrasing: Phrasing,
  settings: RelativeSettings,
  zone: Zone,
): string => {
  let text: string;
  if (phrasing.maxUnits === 1 && phrasing.roundingMode === "trunc") {
    text = printOneUnit(date, now, phrasing, zone);
  } else {
    const { count, word } = measure(date, now, phrasing, zone);
    text = word ?? printDuration(printerFor(count, phrasing), count);
  }
  return settings.capitalize ? capitalize(text, settings.tag) : text;
};

/** The text of a step that has one. */
const printStepText = (
  date: number,
  now: number,
  { index, text }: StepSettings,
  state: RelativeState,
): string => {
  const own = index === undefined ? text : state.ownSteps[index]?.text;
  const dateInTense = countsAsPresent(date, now, state.settings.tense) ? now : date;
  const result = typeof own === "function" ? own(new Date(dateInTense), new Date(now)) : own;
  return typeof result === "string"
    ? result
    : reject(`The result of steps[${index}].text`, "a string", result);
};

/** A date as text, from the arguments as a caller gives them. */
export const printDate = (givenDate: unknown, givenNow: unknown, state: RelativeState): string => {
  const settings = state.settings;
  if (settings.placeholder !== undefined && isMissingDate(givenDate)) return settings.placeholder;
  // This is `readInstants`, spared the making of an object.
  const zone = state.zone || defaultZone(givenDate, givenNow);
  const date = readDate("date", givenDate, zone, settings.epochUnit);
  const now = readNow(givenNow, zone);
  const phrasing = chooseStep(date, now, zone, state);
  return phrasing.step.text === undefined
    ? printCounted(date, now, phrasing, settings, zone)
    : printStepText(date, now, phrasing.step, state);
};

/** The pieces of the same text. */
export const printDateParts = (
  { date, now, zone }: Instants,
  state: RelativeState,
): RelativePart<DurationUnit>[] => {
  const { settings } = state;
  const phrasing = chooseStep(date, now, zone, state);
  const { step } = phrasing;
  if (step.text !== undefined) return [{ type: "literal", value: printStepText(date, now, step, state) }];

  const { count, word } = measure(date, now, phrasing, zone);
  const parts: RelativePart<DurationUnit>[] = word === undefined ? [] : [{ type: "literal", value: word }];
  if (word === undefined)
    writeDuration(printerFor(count, phrasing), count, (unit) => writeRelativeParts(parts, unit));
  if (parts[0] && settings.capitalize) parts[0].value = capitalize(parts[0].value, settings.tag);
  return parts;
};
