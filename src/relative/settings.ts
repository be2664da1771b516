import { EPOCH_UNITS, type EpochUnit } from "../calendar/epoch.js";
import { reject, rejectValue } from "../check/errors.js";
import { checkInteger, checkText } from "../check/limits.js";
import { checkObject } from "../check/objects.js";
import { oneOf, readOption } from "../check/options.js";
import { dataOf, TEXT_STYLES, type TextStyle } from "../locale/locale.js";
import {
  type RelativeData,
  type RelativeLocale,
  relativeDataOf,
  relativeWordingIn,
  wordsOf,
} from "../locale/relative.js";
import type { NumberWording } from "../print/field.js";
import { readSymbols } from "../print/symbols.js";
import { readUnits } from "../units/read-units.js";
import { CALENDAR_FIELDS, FIELDS, MILLISECONDS, YEARS } from "../units/unit.js";
import type { UnitSet } from "../units/unit-set.js";
import { capitalize } from "./capitalize.js";
import type { CountingOptions, RelativeOptions, RelativeStep } from "./options.js";
import { nowWord } from "./words.js";

/** How a gap is counted and worded: by the formatter's own options, or by a step's. */
export interface Counting {
  readonly style: TextStyle;
  readonly units: UnitSet;
  readonly maxUnits: number;
  readonly numeric: "auto" | "always";
  readonly roundingMode: "trunc" | "halfExpand" | "expand";
  readonly frame: "auto" | "none";
}

/** A step, checked. A bound that it lacks is infinite. */
export interface StepSettings {
  /** Its place in the option `steps`, if it is one of those. */
  readonly index?: number | undefined;
  /** Set for the step that stands for the option `nowBelow`. */
  readonly isNow?: boolean;
  readonly below: number;
  readonly belowDays: number;
  readonly text?: RelativeStep["text"];
  /** A step with a text has the formatter's own, for `select`. */
  readonly counting: Counting;
}

/** The options of `RelativeFormatter`, checked. */
export interface RelativeSettings extends NumberWording {
  readonly tag: string;
  readonly relativeData: RelativeData;
  /** One for `nowBelow` if that is set, then the app's, and last one that always holds and has the formatter's own options. */
  readonly steps: readonly StepSettings[];
  readonly tense: RelativeOptions["tense"];
  readonly capitalize: boolean | undefined;
  readonly placeholder: string | undefined;
  /** Zero where the option is not set. */
  readonly firstWeekday: number;
  readonly epochUnit: EpochUnit | undefined;
}

/** @param path What stands before an option's name in an error. */
const readCounting = (options: CountingOptions, defaults: Counting, path: string): Counting => {
  const choice = <Name extends "style" | "numeric" | "roundingMode" | "frame">(
    name: Name,
    allowed: readonly Counting[Name][],
  ): Counting[Name] =>
    options[name] === undefined ? defaults[name] : oneOf(path + name, options[name], allowed);
  const { units, maxUnits = defaults.maxUnits } = options;
  return {
    style: choice("style", TEXT_STYLES),
    units:
      units === undefined
        ? defaults.units
        : readUnits(units, FIELDS.slice(YEARS, MILLISECONDS), `${path}units`),
    maxUnits: checkInteger(`${path}maxUnits`, maxUnits, 1, Infinity),
    numeric: choice("numeric", ["auto", "always"]),
    roundingMode: choice("roundingMode", ["trunc", "halfExpand", "expand"]),
    frame: choice("frame", ["auto", "none"]),
  };
};

const readBound = (name: string, bound: unknown = Infinity): number =>
  typeof bound === "number" && bound > 0
    ? bound
    : reject(name, "a number above 0", bound, typeof bound === "number");

const readStep = (step: RelativeStep, index: number, defaults: Counting): StepSettings => {
  const name = `steps[${index}]`;
  const given = checkObject(name, step);
  const { below, belowDays, text } = step;
  // A key that is misspelt or has no effect would silently change what is printed.
  const keys = ["below", "belowDays", "text"].concat(text === undefined ? Object.keys(defaults) : []);
  Object.keys(given).forEach((key) => {
    if (given[key] !== undefined) oneOf(`A key of ${name}`, key, keys);
  });
  if (below !== undefined && belowDays !== undefined)
    rejectValue(`${name}.belowDays`, "left out beside below", belowDays);
  if (text !== undefined && typeof text !== "function") checkText(`${name}.text`, text);
  return {
    index,
    below: readBound(`${name}.below`, below),
    belowDays: readBound(`${name}.belowDays`, belowDays),
    text,
    counting: readCounting(step, defaults, `${name}.`),
  };
};

const readSteps = (steps: unknown = [], counting: Counting): StepSettings[] => {
  if (!Array.isArray(steps)) reject("steps", "an array", steps);
  const checked: StepSettings[] = [];
  for (let index = 0; index < steps.length; index++) {
    const previous = checked[index - 1];
    if (previous?.below === Infinity && previous.belowDays === Infinity)
      throw new RangeError(`steps[${index}] can never be reached, since steps[${index - 1}] has no bound`);
    checked.push(readStep(steps[index], index, counting));
  }
  return checked;
};

export const readRelativeSettings = (locale: RelativeLocale, options: RelativeOptions): RelativeSettings => {
  const data = dataOf(locale);
  checkObject("options", options);
  const defaults: Counting = {
    style: "long",
    units: readUnits(CALENDAR_FIELDS, FIELDS),
    maxUnits: 1,
    numeric: "auto",
    roundingMode: "trunc",
    frame: "auto",
  };
  const counting = readCounting(options, defaults, "");
  const { nowBelow = 0, placeholder, firstDayOfWeek } = options;
  const relativeData = relativeDataOf(locale);
  const capitalizes = readOption(options, "capitalize", [false, true]);
  const steps = readSteps(options.steps, counting);
  if (nowBelow !== 0) {
    const word = nowWord(wordsOf(relativeWordingIn(relativeData, counting.style))) || "";
    const text = capitalizes ? capitalize(word, locale.tag) : word;
    steps.unshift({
      isNow: true,
      below: readBound("nowBelow", nowBelow),
      belowDays: Infinity,
      text,
      counting,
    });
  }
  steps.push({ below: Infinity, belowDays: Infinity, counting });
  return {
    tag: locale.tag,
    data,
    symbols: readSymbols(data, options),
    relativeData,
    steps,
    tense: readOption(options, "tense", ["auto", "past", "future"] as const),
    capitalize: capitalizes,
    placeholder: placeholder === undefined ? undefined : checkText("placeholder", placeholder),
    firstWeekday: firstDayOfWeek === undefined ? 0 : checkInteger("firstDayOfWeek", firstDayOfWeek, 1, 7),
    epochUnit: readOption(options, "epochUnit", EPOCH_UNITS),
  };
};
