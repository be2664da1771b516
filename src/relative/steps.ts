import { reject, rejectValue } from "../check/errors.js";
import { checkText } from "../check/limits.js";
import { checkObject } from "../check/objects.js";
import { oneOf } from "../check/options.js";
import { DAYS, MONTHS, type Unit, YEARS } from "../units/unit.js";
import { type Counting, readCounting } from "./counting.js";
import type { RelativeStep } from "./options.js";

/** A step, checked. */
export interface StepSettings {
  /** Its place in the option `steps`, if it is one of those. */
  readonly index?: number;
  /** Set for the step that stands for the option `nowBelow`. */
  readonly isNow?: boolean;
  readonly when?: RelativeStep["when"];
  /** Its bound, which is infinite where it has none. */
  readonly below: number;
  /** The calendar's unit that the bound counts. Without one, it counts milliseconds. */
  readonly period?: Unit | undefined;
  readonly text?: RelativeStep["text"];
  /** A step with a text has the formatter's own, for `select`. */
  readonly counting: Counting;
}

/** By the name of a bound: the calendar's unit that it counts. */
const PERIODS = { below: undefined, belowDays: DAYS, belowMonths: MONTHS, belowYears: YEARS } as const;

export const readBound = (name: string, bound: unknown = Infinity): number =>
  typeof bound === "number" && bound > 0
    ? bound
    : reject(name, "a number above 0", bound, typeof bound === "number");

const readStep = (step: RelativeStep, index: number, defaults: Counting): StepSettings => {
  const name = `steps[${index}]`;
  const given = checkObject(name, step);
  const { text, when } = step;
  const isSet = (key: string): boolean => given[key] !== undefined;
  const boundNames = Object.keys(PERIODS) as (keyof typeof PERIODS)[];
  const bounds = boundNames.filter(isSet);
  const bound = bounds[0] || "below";
  if (bounds[1])
    rejectValue(`${name}.${bounds[1]}`, `left out, since the step has ${bound}`, step[bounds[1]]);

  // A key that is misspelt or has no effect would silently change what is printed.
  const keys = ["when", "text"].concat(boundNames, text === undefined ? Object.keys(defaults) : []);
  Object.keys(given)
    .filter(isSet)
    .forEach((key) => {
      oneOf(`A key of ${name}`, key, keys);
    });
  if (text !== undefined && typeof text !== "function") checkText(`${name}.text`, text);
  return {
    index,
    when: when === undefined ? when : oneOf(`${name}.when`, when, ["past", "future"] as const),
    below: readBound(`${name}.${bound}`, step[bound]),
    period: PERIODS[bound],
    text,
    counting: readCounting(step, defaults, `${name}.`),
  };
};

export const readSteps = (steps: unknown = [], counting: Counting): StepSettings[] => {
  if (!Array.isArray(steps)) reject("steps", "an array", steps);
  const checked: StepSettings[] = [];
  for (let index = 0; index < steps.length; index++) {
    const step = readStep(steps[index], index, counting);
    const isReachedIn = (side: string): boolean =>
      (step.when || side) === side &&
      checked.every(({ when = side, below }) => when !== side || below < Infinity);
    if (!isReachedIn("past") && !isReachedIn("future"))
      throw new RangeError(`steps[${index}] can never be reached, since an earlier step has no bound`);
    checked.push(step);
  }
  return checked;
};
