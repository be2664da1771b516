// What durations and relative time both need of their settings.

import { rejectValue } from "../../check/errors.js";
import { type RoundingMode, roundsAway } from "../../decimal/rounding-mode.js";
import type { NumberSymbols } from "../../locale/locale.js";
import { FIELDS, type Unit, WEEKS } from "../../units/unit.js";
import { type UnitSet, unitsIn } from "../../units/unit-set.js";

const ADVICE = "cldr-duration bundle has no such limit";

export function checkInputUnit(inputUnit: string): void {
  if (inputUnit !== "seconds" && inputUnit !== "milliseconds")
    rejectValue("--input-unit", `seconds or milliseconds (${ADVICE})`, inputUnit);
}

/** A compiled function has no calendar, and no units below some smallest one. */
export function checkUnits(units: UnitSet, smallest: Unit): void {
  const outside = unitsIn(units).find((unit) => unit < WEEKS || unit > smallest);
  if (outside !== undefined)
    rejectValue("--units", `from weeks to ${FIELDS[smallest]} (${ADVICE})`, FIELDS[outside]);
}

export function readRounding(mode: RoundingMode) {
  const away = ({ negative = false, pastHalf = 0, awayIsEven = false }) =>
    roundsAway(mode, negative, pastHalf, awayIsEven);
  const forTie = away({});
  return {
    awayIfPositive: forTie,
    roundingAway: away({ pastHalf: 1 }) || away({ pastHalf: 1, negative: true }),
    nearest: away({ pastHalf: 1 }) !== away({ pastHalf: -1 }),
    bySign: forTie !== away({ negative: true }),
    byParity: forTie !== away({ awayIsEven: true }),
  };
}

export function readNumbers({ digits, minusSign, decimal, group, groupSizes }: NumberSymbols) {
  const [last, others, minimum] = groupSizes;
  return {
    needs: { digits: !!digits },
    table: {
      digits,
      minus: minusSign,
      decimal,
      group,
      groupedFrom: 10 ** (last + minimum - 1),
      groups: [last, others] as const,
    },
  };
}
