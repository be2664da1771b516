import { roundsAway } from "../../decimal/rounding-mode.js";
import { clockUnitsFor } from "../../duration/clock.js";
import type { HumanizerSettings } from "../../humanize/settings.js";
import type { Wording } from "../../print/layout.js";
import { separatorAt, separatorText, textAfter } from "../../print/separators.js";
import { linksOf } from "../../units/scale.js";
import { MILLISECONDS, SECONDS } from "../../units/unit.js";
import { largestOf } from "../../units/unit-set.js";
import { readPatterns } from "./read-patterns.js";
import type { Needs, Separators, Tables } from "./tables.js";

function readScale({ display, scale, amount, unitSettings }: HumanizerSettings) {
  const { inputUnit } = amount;
  const { lengths } = amount.measures;
  const links = linksOf(scale);
  const units = links.map(({ unit }) => unit);
  const clocks = links.map(({ shown }) => clockUnitsFor(shown, display));
  const clockStarts = clocks.map((clock) => (clock ? units.indexOf(largestOf(clock)) : units.length));
  return {
    units,
    needs: {
      loneMilliseconds: unitSettings.loneMilliseconds,
      thousandths: inputUnit === SECONDS && units.includes(MILLISECONDS),
      fields: clockStarts.some((start, first) => start > first),
      clock: clocks.some(Boolean),
      clockFraction: units.includes(MILLISECONDS),
    },
    tables: {
      SIZES: units.map((unit) => lengths[unit] / lengths[inputUnit]),
      LAST_UNITS: links.map(({ last }) => units.indexOf(last)),
      CLOCK_STARTS: clockStarts,
      CLOCK_WIDTHS: clocks.map((clock) => (display.paddedClocks.includes(clock) ? 2 : 1)),
      MICROSECOND: 1 / lengths[inputUnit],
      SMALLEST_UNIT: units.length - 1,
    },
  };
}

function readRounding({ roundingMode }: HumanizerSettings) {
  const away = ({ negative = false, pastHalf = 0, awayIsEven = false }) =>
    roundsAway(roundingMode, negative, pastHalf, awayIsEven);
  const forTie = away({});
  return {
    needs: {
      roundingAway: away({ pastHalf: 1 }) || away({ pastHalf: 1, negative: true }),
      nearest: away({ pastHalf: 1 }) !== away({ pastHalf: -1 }),
      bySign: forTie !== away({ negative: true }),
      byParity: forTie !== away({ awayIsEven: true }),
    },
    tables: { ROUNDS_AWAY: forTie },
  };
}

function readNumberTables({ symbols, clockSeparator = "" }: Wording) {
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
      CLOCK_SEPARATOR: clockSeparator,
    },
  };
}

/** @param words What the fields that do not start with their number start with. */
function readList({ list }: Wording, words: readonly string[]) {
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
  const { wording } = settings.display;
  const units = readScale(settings);
  const rounding = readRounding(settings);
  const symbols = readNumberTables(wording);
  const patterns = readPatterns(wording, units.units);
  const list = readList(wording, patterns.words);
  return {
    needs: { ...units.needs, ...rounding.needs, ...symbols.needs, ...patterns.needs, ...list.needs },
    tables: { ...units.tables, ...rounding.tables, ...symbols.tables, ...patterns.tables, ...list.tables },
  };
}
