import { cachedFormatter, copyNamed, type Formatters, isSameList } from "../cache/cached-formatter.js";
import { areEqual } from "../cache/recent.js";
import { isObject } from "../check/errors.js";
import type { RelativeLocale } from "../locale/relative.js";
import { RELATIVE_OPTIONS } from "./option-names.js";
import type { CountingOptions, RelativeOptions, RelativeStep } from "./options.js";
import { createRelativeState, type RelativeState } from "./state.js";

const isSameCounting = (given: CountingOptions, copy: CountingOptions): boolean =>
  given.style === copy.style &&
  given.maxUnits === copy.maxUnits &&
  given.numeric === copy.numeric &&
  given.roundingMode === copy.roundingMode &&
  given.frame === copy.frame &&
  isSameList(given.units, copy.units);

/** An app may write its functions inline, and its zoned dates differ, so each call takes those anew. */
const areSameOrPerCall = (given: unknown, copy: unknown): boolean =>
  given === copy || (isObject(given) && isObject(copy));

const STEP_KEYS: readonly (keyof RelativeStep)[] = [
  "style",
  "units",
  "numeric",
  "maxUnits",
  "roundingMode",
  "frame",
  "when",
  "below",
  "belowDays",
  "belowMonths",
  "belowYears",
  "text",
];

/** A misspelt key is an error, so the copy has the step's own keys. It inherits the rest. */
const copyStep = (step: RelativeStep): RelativeStep => {
  if (!isObject(step as unknown)) return step;
  const known = copyNamed(step, STEP_KEYS);
  return copyNamed(step, Object.keys(step) as (keyof RelativeStep)[], Object.create(known));
};

const isSameStep = (given: RelativeStep | undefined, copy: RelativeStep): boolean =>
  !!given &&
  isSameCounting(given, copy) &&
  given.when === copy.when &&
  given.below === copy.below &&
  given.belowDays === copy.belowDays &&
  given.belowMonths === copy.belowMonths &&
  given.belowYears === copy.belowYears &&
  areSameOrPerCall(given.text, copy.text) &&
  areEqual(Object.keys(given), Object.keys(copy));

const areSameSteps = (given: unknown, copy: RelativeOptions["steps"]): boolean =>
  copy
    ? Array.isArray(given) &&
      given.length === copy.length &&
      copy.every((step, index) => isSameStep(given[index], step))
    : given === copy;

const FORMATTERS: Formatters<RelativeLocale, RelativeOptions, RelativeState> = {
  make: createRelativeState,
  copy(options) {
    const copy = copyNamed(options, RELATIVE_OPTIONS);
    if (Array.isArray(copy.steps)) copy.steps = copy.steps.map(copyStep);
    return copy;
  },
  areSame: (given, copy) =>
    isSameCounting(given, copy) &&
    given.tense === copy.tense &&
    given.nowBelow === copy.nowBelow &&
    given.capitalize === copy.capitalize &&
    given.placeholder === copy.placeholder &&
    given.firstDayOfWeek === copy.firstDayOfWeek &&
    given.epochUnit === copy.epochUnit &&
    given.numberingSystem === copy.numberingSystem &&
    areSameOrPerCall(given.timeZone, copy.timeZone) &&
    areSameSteps(given.steps, copy.steps),
  cache: {},
};

/** The state of a `RelativeFormatter` for a one-call function. Its zone and its steps' functions may be another call's. */
export const recentState = (locale: RelativeLocale, options: RelativeOptions): RelativeState =>
  cachedFormatter(FORMATTERS, locale, options);
