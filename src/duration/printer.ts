import { toDecimal } from "../decimal/decimal.js";
import { joinList } from "../list/join.js";
import type { ListPattern, LocaleData, NumberSymbols, UnitForms } from "../locale/locale.js";
import { pluralOf } from "../locale/plural.js";
import {
  DAYS,
  type DurationField,
  type DurationUnit,
  FIELDS,
  SECONDS,
  singular,
  UNIT_COUNT,
} from "../locale/units.js";
import { type NumberPart, type Writer, writeParts, writeText } from "../number/parts.js";
import { writeDigits } from "../number/write-digits.js";
import { writeUnit } from "../number/write-unit.js";
import type { Duration, Magnitude } from "./fields.js";

/**
 * One piece of a formatted duration, as `Intl.DurationFormat` gives it.
 * Only the separators between fields have no `unit`.
 * @example
 * const part: DurationPart = { type: "integer", value: "2", unit: "hour" };
 */
export type DurationPart =
  | { type: "literal"; value: string; unit?: DurationUnit }
  | { type: Exclude<NumberPart["type"], "literal">; value: string; unit: DurationUnit };

/** Collects the parts of each item of the list. */
export type PartLists = NumberPart[][];

/** Turns fields into text. It is the last stage of all three duration formatters. */
export interface Printer {
  /**
   * Prints every value that is there, with any sign on the first.
   * @param clockStart The units from this one on form a clock; UNIT_COUNT for no clock.
   * @param padClock Whether the clock's first field has two digits, as the others do.
   */
  readonly print: (duration: Duration, clockStart: number, padClock: boolean, parts?: PartLists) => string;
  /** Writes one unsigned field, and may keep the text. */
  readonly fieldText: (unit: number, value: Magnitude) => string;
  /** The texts that `fieldText` has kept, by unit and value. */
  readonly kept: readonly (readonly string[])[];
  readonly list: ListPattern;
}

// Clock fields have no unit name, so two slots after the units' own serve them all.
const CLOCK_SLOT = UNIT_COUNT;
const PADDED_CLOCK_SLOT = UNIT_COUNT + 1;

/** @param units The patterns of each unit, which need not be of one width. */
export const createPrinter = (
  data: LocaleData,
  symbols: NumberSymbols,
  units: readonly UnitForms[],
  list: ListPattern,
  clockSeparator: string,
): Printer => {
  const kept: string[][] = [[], [], [], [], [], [], [], [], [], [], [], []];

  function writeField(slot: number, value: Magnitude, signed: boolean, write: Writer): string {
    const digits = toDecimal(value);
    const forms = units[slot];
    const writeNumber = (): string =>
      (signed ? write("minusSign", symbols.minusSign) : "") +
      writeDigits(
        digits,
        symbols,
        slot === PADDED_CLOCK_SLOT ? 2 : 1,
        forms ? symbols.groupSizes[2] : Infinity,
        write,
      );
    return forms ? writeUnit(forms, pluralOf(data, digits), signed, write, writeNumber) : writeNumber();
  }

  function fieldText(slot: number, value: Magnitude): string {
    const text = writeField(slot, value, false, writeText);
    // Only the common values of balanced durations are kept, which bounds the memory held.
    const limit = slot === DAYS ? 366 : slot > SECONDS && slot < CLOCK_SLOT ? 0 : 60;
    if (typeof value === "number" && value < limit) (kept[slot] as string[])[value] = text;
    return text;
  }

  function print(
    { negative, counts }: Duration,
    clockStart: number,
    padClock: boolean,
    parts?: PartLists,
  ): string {
    const items: string[] = [];
    let last = -1;
    let inClock = false;
    for (let unit = 0, end = counts.length; unit < end; unit++) {
      const value = counts[unit];
      if (value === undefined) continue;
      const slot = unit < clockStart ? unit : inClock || padClock ? PADDED_CLOCK_SLOT : CLOCK_SLOT;
      const signed = negative && last < 0;
      if (!inClock) last++;
      let write = writeText;
      if (parts) {
        const item = parts[last] || [];
        if (inClock) item.push({ type: "literal", value: clockSeparator });
        parts[last] = item;
        write = writeParts(item, singular(FIELDS[unit] as DurationField));
      }
      const text =
        parts || signed
          ? writeField(slot, value, signed, write)
          : (kept[slot] as string[])[value as number] || fieldText(slot, value);
      items[last] = inClock ? items[last] + clockSeparator + text : text;
      inClock = unit >= clockStart;
    }
    return joinList(
      items,
      list,
      parts && ((value, index) => value && parts[index]?.push({ type: "literal", value })),
    );
  }

  return { print, fieldText, kept, list };
};

/** Runs a formatter for its parts. */
export const collectParts = (format: (parts: PartLists) => string): DurationPart[] => {
  const parts: PartLists = [];
  format(parts);
  return ([] as NumberPart[]).concat.apply([], parts) as DurationPart[];
};
