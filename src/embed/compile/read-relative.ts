import type { AmountOptions } from "../../amount/settings.js";
import type { UnitForms } from "../../locale/locale.js";
import { type RelativeLocale, relativeWordingIn, wordsOf } from "../../locale/relative.js";
import type { RelativeOptions } from "../../relative/options.js";
import { readRelativeSettings } from "../../relative/settings.js";
import type { StepSettings } from "../../relative/steps.js";
import { nowWord } from "../../relative/words.js";
import { UNIT_MILLISECONDS } from "../../units/milliseconds.js";
import { SECONDS } from "../../units/unit.js";
import { unitsIn } from "../../units/unit-set.js";
import { readPatterns } from "./read-patterns.js";
import { checkInputUnit, checkUnits, readNumbers, readRounding } from "./read-shared.js";
import type { Plan } from "./tables.js";

/** The options of a compiled function for relative time. */
export type CompiledRelativeOptions = Pick<
  RelativeOptions,
  "style" | "units" | "roundingMode" | "nowBelow" | "numberingSystem"
> &
  Pick<AmountOptions, "inputUnit">;

/** The options of the `RelativeFormatter` that a compiled function prints as. */
export function formatterOptionsFor(options: CompiledRelativeOptions): RelativeOptions {
  const units = options.units ?? ["days", "hours", "minutes", "seconds"];
  return { ...options, units, numeric: "always", timeZone: "UTC" };
}

/** What the template needs to print as that formatter does. */
export function relativePlan(locale: RelativeLocale, options: CompiledRelativeOptions): Plan {
  const { inputUnit = "milliseconds", nowBelow = 0 } = options;
  const { data, symbols, relativeData, steps } = readRelativeSettings(locale, formatterOptionsFor(options));
  const { style, units: unitSet, roundingMode } = (steps[0] as StepSettings).counting;
  checkInputUnit(inputUnit);
  checkUnits(unitSet, SECONDS);

  const wording = relativeWordingIn(relativeData, style);
  const { past, future } = wording;
  const units = unitsIn(unitSet);
  const numbers = readNumbers(symbols);
  const patterns = readPatterns(
    data,
    [past, future].flatMap((tense) =>
      units.map((unit) => (tense.wholeCountUnits ?? tense.units)[unit] as UnitForms),
    ),
  );
  return {
    optionNeeds: {
      ...readRounding(roundingMode),
      relative: true,
      nowWord: nowBelow > 0,
      seconds: inputUnit === "seconds",
    },
    constants: {
      SIZES: units.map((unit) => UNIT_MILLISECONDS[unit]),
      SMALLEST_UNIT: units.length - 1,
      NOW_BELOW: nowBelow,
    },
    languageNeeds: { ...numbers.needs, ...patterns.needs },
    table: {
      ...patterns.table,
      ...numbers.table,
      past: [past.before, past.after],
      future: [future.before, future.after],
      now: nowWord(wordsOf(wording)) ?? "",
    },
  };
}
