import { cacheAt } from "../cache/cache-at.js";
import type { FieldValue } from "../fields/duration.js";
import type { ListPattern, Separator, UnitForms } from "../locale/locale.js";
import type { Unit } from "../units/unit.js";
import { difference, hasUnit, type UnitSet, unitsIn } from "../units/unit-set.js";
import type { FieldFormat, NumberWording } from "./field.js";
import { separatorAt, textAfter } from "./separators.js";
import type { Sign } from "./sign.js";

/** The words and symbols of one formatter. */
export interface Wording extends NumberWording {
  /** By unit. They need not be of one width. */
  readonly patterns: readonly (UnitForms | undefined)[];
  readonly list: ListPattern;
  /** The words around the whole list, such as "ago". */
  readonly before?: string;
  readonly after?: string | undefined;
  readonly clockSeparator?: string;
}

/** What is to be shown of a duration. */
export interface FieldChoice {
  readonly shown: UnitSet;
  /** The smallest of them, where they are written as a clock. */
  readonly clockUnits: UnitSet;
  /** Whether the clock's first field has two digits, as the others do. */
  readonly padsClock?: boolean;
  /** It stands with the first field. */
  readonly sign?: Sign | undefined;
  /** The fewest digits of the first field, and of each later one, outside a clock. */
  readonly padding?: readonly [first: number, later: number];
}

/** By value: a field's text, with the separator before it. */
export type FieldTexts = Record<FieldValue, string | undefined>;

/** The place of one field in the text. */
export interface Slot extends FieldFormat {
  readonly unit: Unit;
  /** What stands between it and the field before. */
  readonly separator: Separator;
  /** Slots that write alike share one cache. */
  readonly cachedTexts: FieldTexts;
  readonly next: Slot | undefined;
}

/** A duration's text with every choice made, but for the values. */
export interface Layout {
  /** A chain, which interpreters walk faster than an array. */
  readonly first: Slot | undefined;
  readonly after: string;
}

/**
 * Makes a list of the fields shown, in which a clock is the last item.
 * @param textsByFormat The caches of the slots that were made before. It gains any new ones.
 */
export const createLayout = (
  wording: Wording,
  { shown, clockUnits, padsClock, sign: leadingSign, padding }: FieldChoice,
  textsByFormat: Record<string, FieldTexts>,
): Layout => {
  const { list, before = "", after = "", clockSeparator = "" } = wording;
  const itemCount = unitsIn(difference(shown, clockUnits)).length + (clockUnits ? 1 : 0);
  const first = unitsIn(shown).reduceRight<Slot | undefined>((next, unit, index) => {
    const inClock = hasUnit(clockUnits, unit);
    const continuesClock = index >= itemCount;
    const forms = inClock ? undefined : wording.patterns[unit];
    const clockDigits = padsClock || continuesClock ? 2 : 1;
    const minIntegerDigits = inClock ? clockDigits : padding?.[index ? 1 : 0] || 1;
    const between = continuesClock ? clockSeparator : separatorAt(list, index, itemCount - 1);
    const separator = index ? between : before;
    const sign = index ? undefined : leadingSign;
    const minGrouping = inClock ? Infinity : wording.symbols.groupSizes[2];
    const format = [forms && unit, minIntegerDigits, sign, separator].join();
    // Engines index an array faster than an object, and it takes other keys as well.
    const cachedTexts = textsByFormat[format] || cacheAt(textsByFormat, format, [] as object as FieldTexts);
    return { unit, separator, sign, forms, minIntegerDigits, minGrouping, cachedTexts, next };
  }, undefined);
  return { first, after: textAfter(list, itemCount - 1) + after };
};
