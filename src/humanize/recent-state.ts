import { copyList, type Formatters, isSameList, type Snapshot } from "../cache/cached-formatter.js";
import type { Locale } from "../locale/locale.js";
import type { HumanizerOptions } from "./settings.js";
import { createHumanizerState, type HumanizerState } from "./state.js";

/** Those that differ most often come first, where a comparison ends soonest. */
export const snapshotOptions = ({
  style,
  maxUnits,
  precision,
  inputUnit,
  roundingMode,
  negative,
  zeros,
  list,
  clock,
  padClock,
  numberingSystem,
  signDisplay,
  minIntegerDigits,
  padFirstField,
  lessThan,
  placeholder,
  hoursPerDay,
  daysPerWeek,
  daysPerMonth,
  daysPerYear,
  units: givenUnits,
}: HumanizerOptions): Snapshot<HumanizerOptions> => {
  const units = copyList(givenUnits);
  return {
    options: {
      style,
      maxUnits,
      precision,
      inputUnit,
      roundingMode,
      negative,
      zeros,
      list,
      clock,
      padClock,
      numberingSystem,
      signDisplay,
      minIntegerDigits,
      padFirstField,
      lessThan,
      placeholder,
      hoursPerDay,
      daysPerWeek,
      daysPerMonth,
      daysPerYear,
      units,
    },
    matches: (given) =>
      given.style === style &&
      given.maxUnits === maxUnits &&
      given.precision === precision &&
      given.inputUnit === inputUnit &&
      given.roundingMode === roundingMode &&
      given.negative === negative &&
      given.zeros === zeros &&
      given.list === list &&
      given.clock === clock &&
      given.padClock === padClock &&
      given.numberingSystem === numberingSystem &&
      given.signDisplay === signDisplay &&
      given.minIntegerDigits === minIntegerDigits &&
      given.padFirstField === padFirstField &&
      given.lessThan === lessThan &&
      given.placeholder === placeholder &&
      given.hoursPerDay === hoursPerDay &&
      given.daysPerWeek === daysPerWeek &&
      given.daysPerMonth === daysPerMonth &&
      given.daysPerYear === daysPerYear &&
      // Most calls have no `units`, and are spared a call.
      (units ? isSameList(given.units, units) : given.units === units),
  };
};

/** The states of `Humanizer` that the one-call functions use. */
export const HUMANIZERS: Formatters<Locale, HumanizerOptions, HumanizerState> = {
  make: createHumanizerState,
  snapshot: snapshotOptions,
  recent: [],
};
