import { roundsAway } from "../decimal/round.js";
import { clockOf } from "../duration/clock.js";
import type { Settings } from "../duration/settings.js";
import type { Rung } from "../humanize/balance-double.js";
import type { HumanizerSettings } from "../humanize/settings.js";
import { separatorAt, separatorText, textAfter } from "../list/separators.js";
import { MILLISECONDS, SECONDS, smallestOf, type Unit, unitsIn } from "../locale/units.js";
import { readPatterns } from "./read-patterns.js";
import type { Needs, Separators, Tables } from "./tables.js";

const rungsFrom = (rung: Rung | undefined): Rung[] => (rung ? [rung, ...rungsFrom(rung.smaller)] : []);

function readUnits({ ladder, display, scale, inputUnit }: HumanizerSettings) {
  const rungs = rungsFrom(ladder);
  const units = rungs.map(({ unit }) => unit);
  const clocks = rungs.map(({ given }) => clockOf(given, display));
  const clockStarts = clocks.map((clock) =>
    clock ? units.indexOf(unitsIn(clock)[0] as Unit) : units.length,
  );
  return {
    units,
    needs: {
      loneMilliseconds: scale.alone > 0,
      thousandths: inputUnit === SECONDS && units.includes(MILLISECONDS),
      fields: clockStarts.some((start, first) => start > first),
      clock: clocks.some(Boolean),
      clockFraction: units.includes(MILLISECONDS),
    },
    tables: {
      SIZES: rungs.map(({ size, ticks }) => size / ticks),
      LAST_UNITS: rungs.map(({ given }) => units.indexOf(smallestOf(given))),
      CLOCK_STARTS: clockStarts,
      CLOCK_WIDTHS: clocks.map((clock) => (display.padded.includes(clock) ? 2 : 1)),
      SMALLEST_UNIT: units.length - 1,
    },
  };
}

function readRounding({ roundingMode }: HumanizerSettings) {
  const away = (negative: boolean, pastHalf: number, parity = 0) =>
    roundsAway(roundingMode, negative, pastHalf, parity);
  return {
    needs: {
      roundingAway: away(false, 1) || away(true, 1),
      nearest: away(false, 1) !== away(false, -1),
      bySign: away(false, 0) !== away(true, 0),
      byParity: away(false, 0) !== away(false, 0, 1),
    },
    tables: { ROUNDS_AWAY: away(false, 0) },
  };
}

function readSymbols({ symbols, separator }: Settings) {
  const [last, others, minimum] = symbols.groupSizes;
  return {
    needs: { digits: !!symbols.digits },
    tables: {
      DIGITS: symbols.digits ?? [],
      MINUS: symbols.minusSign,
      DECIMAL: symbols.decimal,
      GROUP: symbols.group,
      GROUPED_FROM: 10 ** (last + minimum - 1),
      GROUP_END: new RegExp(
        `\\d(?=${last === others ? `(\\d{${last}})+` : `(\\d{${others}})*\\d{${last}}`}$)`,
        "g",
      ),
      CLOCK_SEPARATOR: separator,
    },
  };
}

/** @param words What the fields that do not start with their number start with. */
function readList({ list }: Settings, words: readonly string[]) {
  const separatorsBefore = (item: string): Separators => {
    const at = (index: number, last: number) => separatorText(separatorAt(list, index, last), item);
    return [at(1, 2), at(1, 1), at(2, 3), at(2, 2)];
  };
  const usual = separatorsBefore("0");
  const special = words.filter((word) => separatorsBefore(word).join() !== usual.join());
  const after = [textAfter(list, 1), textAfter(list, 2)] as const;
  const needs = { conjunction: special.length > 0, afterList: after.some(Boolean) };
  return {
    needs: { ...needs, list: new Set(usual).size > 1 || needs.conjunction || needs.afterList },
    tables: {
      SEPARATOR: usual[0],
      SEPARATORS: usual,
      STARTS_WITH_WORD: new RegExp(`^[${[...new Set(special.map((word) => word[0]))].join("")}]`),
      SEPARATORS_BEFORE_WORD: separatorsBefore(special[0] ?? "0"),
      AFTER_LIST: after,
    },
  };
}

/** Turns a `Humanizer`'s settings into what the template needs to print as it does. */
export function readTables(settings: HumanizerSettings): { needs: Needs; tables: Tables } {
  const { display } = settings;
  const units = readUnits(settings);
  const rounding = readRounding(settings);
  const symbols = readSymbols(display);
  const patterns = readPatterns(display, units.units);
  const list = readList(display, patterns.words);
  return {
    needs: { ...units.needs, ...rounding.needs, ...symbols.needs, ...patterns.needs, ...list.needs },
    tables: { ...units.tables, ...rounding.tables, ...symbols.tables, ...patterns.tables, ...list.tables },
  };
}
