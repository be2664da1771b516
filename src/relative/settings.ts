import { EPOCH_UNITS, type EpochUnit } from "../calendar/epoch.js";
import { checkInteger, checkText } from "../check/limits.js";
import { checkObject } from "../check/objects.js";
import { readOption } from "../check/options.js";
import { dataOf } from "../locale/locale.js";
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
import { CALENDAR_FIELDS, FIELDS } from "../units/unit.js";
import { capitalize } from "./capitalize.js";
import { type Counting, readCounting } from "./counting.js";
import type { RelativeOptions } from "./options.js";
import { readBound, readSteps, type StepSettings } from "./steps.js";
import { nowWord } from "./words.js";

/** The options of `RelativeFormatter`, checked. */
export interface RelativeSettings extends NumberWording {
  readonly tag: string;
  readonly relativeData: RelativeData;
  /** One for `nowBelow` if that is set, then the app's, and last one that always holds and has the formatter's own options. */
  readonly steps: readonly StepSettings[];
  /** None for `auto`. */
  readonly tense: "past" | "future" | undefined;
  readonly capitalize: boolean | undefined;
  readonly placeholder: string | undefined;
  /** Zero where the option is not set. */
  readonly firstWeekday: number;
  readonly epochUnit: EpochUnit | undefined;
}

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
  const tense = readOption(options, "tense", ["auto", "past", "future"] as const);
  const steps = readSteps(options.steps, counting);
  if (nowBelow !== 0) {
    const word = nowWord(wordsOf(relativeWordingIn(relativeData, counting.style))) || "";
    const text = capitalizes ? capitalize(word, locale.tag) : word;
    steps.unshift({
      isNow: true,
      below: readBound("nowBelow", nowBelow),
      text,
      counting,
    });
  }
  steps.push({ below: Infinity, counting });
  return {
    tag: locale.tag,
    data,
    symbols: readSymbols(data, options),
    relativeData,
    steps,
    tense: tense === "auto" ? undefined : tense,
    capitalize: capitalizes,
    placeholder: placeholder === undefined ? undefined : checkText("placeholder", placeholder),
    firstWeekday: firstDayOfWeek === undefined ? 0 : checkInteger("firstDayOfWeek", firstDayOfWeek, 1, 7),
    epochUnit: readOption(options, "epochUnit", EPOCH_UNITS),
  };
};
