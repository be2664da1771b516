import { readDate } from "../calendar/read-date.js";
import { defaultZone } from "../calendar/read-zone.js";
import type { Zone } from "../calendar/zone.js";
import { reject } from "../check/errors.js";
import type { UnitForms } from "../locale/locale.js";
import { type NumberWording, writeCount } from "../print/field.js";
import { joinList } from "../print/join-list.js";
import { type RelativePart, writeRelativeParts } from "../print/relative-parts.js";
import { separatorAt, separatorText, textAfter } from "../print/separators.js";
import { type DurationUnit, FIELDS, singular, type Unit } from "../units/unit.js";
import { unitsIn } from "../units/unit-set.js";
import { capitalize } from "./capitalize.js";
import { chooseStep } from "./choose-step.js";
import type { Count } from "./count.js";
import { type Instants, isMissingDate, readNow } from "./instants.js";
import { measure } from "./measure.js";
import { printOneUnit } from "./one-unit.js";
import type { Phrasing } from "./phrasing.js";
import type { RelativeSettings } from "./settings.js";
import type { RelativeState } from "./state.js";
import type { StepSettings } from "./steps.js";

/** Zeros are left out, unless there is nothing else. */
const unitsShown = (count: Count): Unit[] => unitsIn(count.nonZero || count.given);

const printFields = (count: Count, { several, list, printCount, printItem }: Phrasing): string => {
  const units = unitsShown(count);
  const print = units.length > 1 ? printItem : printCount;
  const text = joinList(
    units.map((unit) => print(unit, count.values[unit])),
    list,
  );
  return units.length > 1 ? several.before + text + several.after : text;
};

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
    text = word ?? printFields(count, phrasing);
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
  const result = typeof own === "function" ? own(new Date(date), new Date(now)) : own;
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

const fieldParts = (
  count: Count,
  phrasing: Phrasing,
  wording: NumberWording,
): RelativePart<DurationUnit>[] => {
  const { list } = phrasing;
  const units = unitsShown(count);
  const last = units.length - 1;
  const { before, after, patterns } = last ? phrasing.several : phrasing.single;
  const parts: RelativePart<DurationUnit>[] = [];
  const writeBetween = writeRelativeParts(parts);
  writeBetween("literal", before);
  units.forEach((unit, index) => {
    const value = count.values[unit];
    writeBetween("literal", separatorText(separatorAt(list, index, last), phrasing.printItem(unit, value)));
    writeCount(
      wording,
      patterns[unit] as UnitForms,
      `${value}`,
      writeRelativeParts(parts, singular(FIELDS[unit])),
    );
  });
  writeBetween("literal", textAfter(list, last) + after);
  return parts;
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
  const parts: RelativePart<DurationUnit>[] =
    word === undefined ? fieldParts(count, phrasing, settings) : [{ type: "literal", value: word }];
  if (parts[0] && settings.capitalize) parts[0].value = capitalize(parts[0].value, settings.tag);
  return parts;
};
