import { cacheAt } from "../cache/cache-at.js";
import type { LocaleData, TextStyle } from "../locale/locale.js";
import { unitFormsOf } from "../locale/styles.js";
import { UNITS, type Unit } from "../units/unit.js";
import { printField } from "./print.js";

/** The hours, minutes and seconds of a duration are below this, and so are the days of a year. */
const CACHED_COUNTS = 366;

let lastData: LocaleData | undefined;
let lastStyle: TextStyle | undefined;
/** By unit, then by count: the fields that have been printed since the locale or the style last changed. */
let textsByUnit: string[][];

/** As `printField`, which is the slowest part of a call. */
export const printCachedField = (
  data: LocaleData,
  style: TextStyle,
  unit: Unit,
  count: number,
  sign: string,
): string => {
  if (data !== lastData || style !== lastStyle) {
    lastData = data;
    lastStyle = style;
    textsByUnit = UNITS.map(() => []);
  }
  // Other fields go to an object that is dropped. An array would take memory for every count below theirs.
  const texts: Record<number, string> = count < CACHED_COUNTS && !sign ? (textsByUnit[unit] as string[]) : {};
  return texts[count] || cacheAt(texts, count, printField(data, unitFormsOf(data, style, unit), count, sign));
};
