// The end of every formatter of durations.

import { cacheAt } from "../cache/cache-at.js";
import type { Decimal } from "../decimal/decimal.js";
import { type Duration, digitsOf } from "../fields/duration.js";
import { type DurationUnit, FIELDS, singular } from "../units/unit.js";
import { SET_COUNT } from "../units/unit-set.js";
import { commonBelow, writeField } from "./field.js";
import {
  createLayout,
  type FieldChoice,
  type FieldTexts,
  type Layout,
  type Slot,
  type Wording,
} from "./layout.js";
import { type Writer, writeText } from "./parts.js";
import { separatorText } from "./separators.js";

/** What a printer has made so far. */
interface PrintCache {
  /** By a duration's sign and by which of its fields are given or zero. */
  readonly layouts: Record<number, Layout | undefined>;
  readonly textsByFormat: Record<string, FieldTexts>;
  textCount: number;
}

export interface Printer {
  readonly wording: Wording;
  /** It may look only at the sign, and at which fields are given or zero, since its answer is cached by those. */
  readonly chooseFields: (duration: Duration) => FieldChoice;
  readonly cache: PrintCache;
}

// Enough for balanced durations of days to seconds, and a bound on the memory held.
const MAX_TEXTS = 700;
const MAX_LAYOUTS = 40;

// Callers write a `Printer` out, and no function makes one. The minifier of webpack 5.114 would inline
// that function, and drop the helpers that only its `chooseFields` argument calls.
export const createPrintCache = (): PrintCache => ({ layouts: {}, textsByFormat: {}, textCount: 0 });

export const layoutOf = (printer: Printer, duration: Duration): Layout => {
  const layouts = printer.cache.layouts;
  const shape = duration.given * SET_COUNT + duration.nonZero;
  const key = duration.negative ? shape + SET_COUNT * SET_COUNT : shape;
  let layout = layouts[key];
  if (!layout) {
    layout = createLayout(printer.wording, printer.chooseFields(duration), printer.cache.textsByFormat);
    if (Object.keys(layouts).length < MAX_LAYOUTS) cacheAt(layouts, key, layout);
  }
  return layout;
};

/** A field's text after its separator. It is cached if the value is short and common. */
const slotText = ({ wording, cache }: Printer, slot: Slot, digits: Decimal): string => {
  const cached = slot.cachedTexts[digits];
  if (cached) return cached;
  const field = writeField(wording, slot, digits, writeText);
  // Joining gives one flat string, which takes half the memory of a concatenation.
  const text = [separatorText(slot.separator, field), field].join("");
  const isCommon = +digits < commonBelow(slot.unit) && digits.length < 5;
  if (isCommon && cache.textCount < MAX_TEXTS) {
    cacheAt(cache, "textCount", cache.textCount + 1);
    cacheAt(slot.cachedTexts, digits, text);
  }
  return text;
};

/** A rounded duration as text. */
export const printDuration = (printer: Printer, duration: Duration): string => {
  const values = duration.values;
  const layout = layoutOf(printer, duration);
  let text = "";
  for (let slot = layout.first; slot; slot = slot.next) {
    const value = values[slot.unit] || 0;
    // Numbers are looked up apart from strings, which would slow V8's lookup of both.
    text += (typeof value === "number" && slot.cachedTexts[value]) || slotText(printer, slot, `${value}`);
  }
  return layout.after ? text + layout.after : text;
};

/**
 * Writes the same text piece by piece.
 * @param writerFor Gives the writer of a unit's field, or without a unit that of the text between fields.
 */
export const writeDuration = (
  printer: Printer,
  duration: Duration,
  writerFor: (unit?: DurationUnit) => Writer,
): void => {
  const { wording } = printer;
  const { first, after } = layoutOf(printer, duration);
  for (let slot = first; slot; slot = slot.next) {
    const { separator, unit } = slot;
    const digits = digitsOf(duration.values, unit);
    const between =
      typeof separator === "string" ? separator : separator(writeField(wording, slot, digits, writeText));
    if (between) writerFor()("literal", between);
    writeField(wording, slot, digits, writerFor(singular(FIELDS[unit])));
  }
  if (after) writerFor()("literal", after);
};
