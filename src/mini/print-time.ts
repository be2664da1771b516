import type { GeneratedLocale, UnitStyle } from "../locale/locale.js";
import { listOf } from "../locale/styles.js";
import { separatorAt, separatorText, textAfter } from "../print/separators.js";
import { UNIT_MILLISECONDS } from "../units/milliseconds.js";
import type { Unit } from "../units/unit.js";
import { clockStartOf, printClockField } from "./clock.js";
import { fieldPrinterOf } from "./field-cache.js";

/** Splits a rounded time over the units as far as `last`, and lists the fields that are not zero and any clock. */
export const printTime = (
  locale: GeneratedLocale,
  time: number,
  sign: string,
  units: readonly Unit[],
  last: Unit,
  style: UnitStyle,
): string => {
  const data = locale.data;
  const clockStart = style === "digital" && clockStartOf(time, units, last);
  const list = listOf(data, "unit", style === "digital" ? "narrow" : style);
  const printField = fieldPrinterOf(locale, style);
  let rest = time;
  let text = "";
  let items = 0;
  for (let index = 0, unit = units[0]; unit && unit <= last; unit = units[++index]) {
    const count = Math.floor(rest / UNIT_MILLISECONDS[unit]);
    rest -= count * UNIT_MILLISECONDS[unit];
    if (clockStart && unit > clockStart) {
      text += printClockField(data, count, unit, clockStart, last);
    } else if (count || unit === clockStart || (unit === last && !text)) {
      const ownSign = text ? "" : sign;
      const item =
        unit === clockStart
          ? ownSign + printClockField(data, count, unit, clockStart, last)
          : printField(unit, count, ownSign);
      const isLastItem = clockStart ? unit === clockStart : !rest;
      text += separatorText(separatorAt(list, items, isLastItem ? items : Infinity), item) + item;
      items++;
    }
  }
  return text + textAfter(list, items - 1);
};
