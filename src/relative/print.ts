import { readDate } from "../calendar/read-date.js";
import { defaultZone } from "../calendar/read-zone.js";
import type { Zone } from "../calendar/zone.js";
import { reject } from "../check/errors.js";
import { relativeWordingIn, wordsOf } from "../locale/relative.js";
import { type Printer, printDuration, writeDuration } from "../print/print.js";
import { type RelativePart, writeRelativeParts } from "../print/relative-parts.js";
import type { DurationUnit } from "../units/unit.js";
import { hasSeveral } from "../units/unit-set.js";
import { capitalize } from "./capitalize.js";
import type { Count } from "./count.js";
import {
  dateInTense,
  type Instants,
  isMissingDate,
  measureDate,
  NOW_STEP,
  phrasingAt,
  readNow,
  stepIndexAt,
} from "./instants.js";
import { printOneUnit } from "./one-unit.js";
import type { RelativeStep } from "./options.js";
import type { RelativeSettings } from "./settings.js";
import type { Phrasing, RelativeState } from "./state.js";
import { nowWord } from "./words.js";

const finish = (text: string, settings: RelativeSettings): string =>
  settings.capitalize ? capitalize(text, settings.tag) : text;

/** The locale's word for the present. */
export const printNow = (settings: RelativeSettings): string =>
  finish(nowWord(wordsOf(relativeWordingIn(settings.relativeData, settings.counting.style))) || "", settings);

const printerFor = (count: Count, phrasing: Phrasing): Printer =>
  phrasing.singlePrinter && !hasSeveral(count.nonZero) ? phrasing.singlePrinter : phrasing.printer;

/** The text of a date that is counted, and that is in the phrasing's tense. */
export const printCounted = (
  date: number,
  now: number,
  phrasing: Phrasing,
  settings: RelativeSettings,
  zone: Zone,
): string => {
  if (phrasing.maxUnits === 1 && phrasing.roundingMode === "trunc")
    return finish(
      phrasing.past ? printOneUnit(date, now, phrasing, zone) : printOneUnit(now, date, phrasing, zone),
      settings,
    );
  const { count, word } = measureDate(date, now, phrasing, zone);
  return finish(word ?? printDuration(printerFor(count, phrasing), count), settings);
};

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
 * A date as text, from the arguments as a caller gives them.
 * @param texts The steps whose texts are used. One-call functions pass their own, which may be new closures each time.
 */
export const printDate = (
  givenDate: unknown,
  givenNow: unknown,
  state: RelativeState,
  chosenZone: Zone | undefined,
  texts: readonly Pick<RelativeStep, "text">[] | undefined,
): string => {
  const settings = state.settings;
  if (settings.placeholder !== undefined && isMissingDate(givenDate)) return settings.placeholder;
  const zone = chosenZone || defaultZone(givenDate, givenNow);
  let date = readDate("date", givenDate, zone, settings.epochUnit);
  const now = readNow(givenNow, zone);
  if (settings.tense) date = dateInTense(date, now, settings.tense);

  let index = 0;
  if (settings.nowBelow || settings.steps.length > 1) {
    index = stepIndexAt(date, now, settings, zone);
    if (index === NOW_STEP) return printNow(settings);
    const text = texts?.[index]?.text;
    if (text !== undefined) return printStepText(text, index, date, now);
  }
  return printCounted(date, now, phrasingAt(date, now, state, index), settings, zone);
};

/** The pieces of the same text. */
export const printDateParts = (instants: Instants, state: RelativeState): RelativePart<DurationUnit>[] => {
  const { settings } = state;
  const { now, zone } = instants;
  const date = dateInTense(instants.date, now, settings.tense);
  const index = stepIndexAt(date, now, settings, zone);
  if (index === NOW_STEP) return [{ type: "literal", value: printNow(settings) }];
  const text = settings.steps[index]?.text;
  if (text !== undefined) return [{ type: "literal", value: printStepText(text, index, date, now) }];

  const phrasing = phrasingAt(date, now, state, index);
  const { count, word } = measureDate(date, now, phrasing, zone);
  const parts: RelativePart<DurationUnit>[] = word === undefined ? [] : [{ type: "literal", value: word }];
  if (word === undefined)
    writeDuration(printerFor(count, phrasing), count, (unit) => writeRelativeParts(parts, unit));
  if (parts[0]) parts[0].value = finish(parts[0].value, settings);
  return parts;
};
