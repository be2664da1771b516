import { clockUnitsFor } from "../../duration/clock.js";
import { type HumanizerOptions, readHumanizerSettings } from "../../humanize/settings.js";
import type { ListPattern, Locale, UnitForms } from "../../locale/locale.js";
import { separatorAt, separatorText, textAfter } from "../../print/separators.js";
import { linksOf } from "../../units/scale.js";
import { FIELDS, MILLISECONDS, SECONDS } from "../../units/unit.js";
import { largestOf } from "../../units/unit-set.js";
import { readPatterns } from "./read-patterns.js";
import { checkInputUnit, checkUnits, readNumbers, readRounding } from "./read-shared.js";
import type { Plan, Separators } from "./tables.js";

/** @param words What the fields that do not start with their number start with. */
function readList(list: ListPattern, words: readonly string[]) {
  const separatorsBefore = (item: string): Separators => {
    const at = (index: number, last: number) => separatorText(separatorAt(list, index, last), item);
    return [at(1, 2), at(1, 1), at(2, 3), at(2, 2)];
  };
  const separators = separatorsBefore("0");
  const beforeWord = separatorsBefore(words[0] ?? "0");
  if (words.some((word) => separatorsBefore(word).join() !== beforeWord.join()))
    throw new RangeError("This locale's conjunction depends on the word after it; use cldr-duration bundle");

  const after = [textAfter(list, 1), textAfter(list, 2)] as const;
  const conjunction = beforeWord.join() !== separators.join();
  const afterList = after.some(Boolean);
  return {
    needs: { conjunction, afterList, list: new Set(separators).size > 1 || conjunction || afterList },
    table: {
      separator: separators[0],
      separators,
      beforeWord: conjunction ? beforeWord : undefined,
      afterList: afterList ? after : undefined,
    },
  };
}

/** What the template needs to print as a `Humanizer` does. */
export function durationPlan(locale: Locale, options: HumanizerOptions): Plan {
  const { display, scale, amount, unitSettings, roundingMode } = readHumanizerSettings(locale, options);
  const { inputUnit, measures } = amount;
  const { wording } = display;
  checkInputUnit(FIELDS[inputUnit]);
  checkUnits(unitSettings.units, MILLISECONDS);

  const links = linksOf(scale);
  const units = links.map(({ unit }) => unit);
  const clocks = links.map(({ shown }) => clockUnitsFor(shown, display));
  const clockStarts = clocks.map((clock) => (clock ? units.indexOf(largestOf(clock)) : units.length));
  const numbers = readNumbers(wording.symbols);
  const patterns = readPatterns(
    wording.data,
    units.map((unit) => wording.patterns[unit] as UnitForms),
  );
  const list = readList(wording.list, patterns.words);
  return {
    optionNeeds: {
      ...readRounding(roundingMode),
      loneMilliseconds: unitSettings.loneMilliseconds,
      thousandths: inputUnit === SECONDS && units.includes(MILLISECONDS),
      fields: clockStarts.some((start, first) => start > first),
      clock: clocks.some(Boolean),
      clockFraction: units.includes(MILLISECONDS),
    },
    constants: {
      SIZES: units.map((unit) => measures.lengths[unit] / measures.lengths[inputUnit]),
      SMALLEST_UNIT: units.length - 1,
      MICROSECOND: 1 / measures.lengths[inputUnit],
      LAST_UNITS: links.map(({ last }) => units.indexOf(last)),
      CLOCK_STARTS: clockStarts,
    },
    languageNeeds: { ...numbers.needs, ...patterns.needs, ...list.needs },
    table: {
      ...patterns.table,
      ...numbers.table,
      ...list.table,
      clockMark: wording.clockSeparator ?? "",
      clockWidths: clocks.map((clock) => (display.paddedClocks.includes(clock) ? 2 : 1)),
    },
  };
}
