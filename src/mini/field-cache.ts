import { type ByLocale, cacheByLocale, findByLocale } from "../cache/by-locale.js";
import { cacheAt } from "../cache/cache-at.js";
import type { GeneratedLocale, UnitStyle } from "../locale/locale.js";
import { unitFormsOf } from "../locale/styles.js";
import { UNITS, type Unit } from "../units/unit.js";
import { printField } from "./print.js";

/** The hours, minutes and seconds of a duration are below this, and so are the days of a year. */
const CACHED_COUNTS = 366;

export type FieldPrinter = (unit: Unit, count: number, sign: string) => string;

const createFieldPrinter = ({ data }: GeneratedLocale, style: UnitStyle): FieldPrinter => {
  const textsByUnit = UNITS.map((): string[] => []);
  return (unit, count, sign) => {
    // Other fields go to an object that is dropped. An array would take memory for every count below theirs.
    const texts: Record<number, string> =
      count < CACHED_COUNTS && !sign ? (textsByUnit[unit] as string[]) : {};
    return (
      texts[count] || cacheAt(texts, count, printField(data, unitFormsOf(data, style, unit), count, sign))
    );
  };
};

const PRINTERS: ByLocale<{ [Style in UnitStyle]?: FieldPrinter }> = {};

/** Does what `printField` does, which is the slowest part of a call, and remembers the common fields. */
export const fieldPrinterOf = (locale: GeneratedLocale, style: UnitStyle): FieldPrinter => {
  const byStyle = findByLocale(PRINTERS, locale) || cacheByLocale(PRINTERS, locale, {});
  return byStyle[style] || cacheAt(byStyle, style, createFieldPrinter(locale, style));
};
