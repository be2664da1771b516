import { separatorText } from "../list/separators.js";
import { pluralOf } from "../locale/plural.js";
import { DAYS, type DurationUnit, nameOf, singular } from "../locale/units.js";
import { type NumberPart, type Writer, writeParts, writeText } from "../number/parts.js";
import { writeSign } from "../number/sign.js";
import { writeDigits } from "../number/write-digits.js";
import { fillPattern, patternFor } from "../number/write-unit.js";
import type { Duration } from "./duration.js";
import type { Layout, Printer, Slot } from "./layout.js";

/**
 * One piece of a formatted duration, as `Intl.DurationFormat` gives it.
 * Only the separators between fields have no `unit`.
 * @example
 * const part: DurationPart = { type: "integer", value: "2", unit: "hour" };
 */
export type DurationPart =
  | { type: "literal"; value: string; unit?: DurationUnit }
  | { type: Exclude<NumberPart["type"], "literal">; value: string; unit: DurationUnit };

// Enough for balanced durations of days to seconds, and a bound on the memory held.
const MAX_TEXTS = 700;
const MAX_LAYOUTS = 40;

/** Writes a field's sign and digits. */
export const writeNumber = ({ symbols }: Printer, slot: Slot, digits: string, write: Writer): string =>
  writeSign(slot.sign, symbols, write) +
  writeDigits(digits, symbols, slot.minIntegerDigits, slot.forms ? symbols.groupSizes[2] : Infinity, write);

/** Writes a field, in its unit's pattern unless it is in a clock. */
export const writeField = (printer: Printer, slot: Slot, digits: string, write: Writer): string => {
  const { forms } = slot;
  const number = (): string => writeNumber(printer, slot, digits, write);
  return forms
    ? fillPattern(patternFor(forms, pluralOf(printer.data, digits), slot.sign), write, number)
    : number();
};

/** A field's text after its separator. It is kept if the value is short, and below 60 or a year of days. */
const fieldText = (printer: Printer, slot: Slot, digits: string): string => {
  const kept = slot.texts[digits];
  if (kept) return kept;
  const field = writeField(printer, slot, digits, writeText);
  // Joining gives one flat string, which takes half the memory of a concatenation.
  const text = [separatorText(slot.separator, field), field].join("");
  const common = +digits < (slot.unit === DAYS ? 366 : 60) && digits.length < 5;
  if (common && printer.textCount++ < MAX_TEXTS) slot.texts[digits] = text;
  return text;
};

/** Chooses what to show of a duration. It may look only at the sign, and at which fields are given or zero. */
export type LayOut<Settings> = (duration: Duration, settings: Settings) => Layout;

/** Lays a rounded duration out and fills in its values. It is the end of all three duration formatters. */
export const print = <Settings extends Printer>(
  duration: Duration,
  settings: Settings,
  layOut: LayOut<Settings>,
): string => {
  const { layouts } = settings;
  const shape = (duration.given << 11) | (duration.nonZero << 1) | +duration.negative;
  let layout = layouts[shape];
  if (!layout) {
    layout = layOut(duration, settings);
    if (Object.keys(layouts).length < MAX_LAYOUTS) layouts[shape] = layout;
  }
  const { values } = duration;
  const { slots, after } = layout;
  let text = "";
  for (let index = 0, slot = slots[0]; slot; slot = slots[++index]) {
    const value = values[slot.unit] || 0;
    // Numbers are looked up apart from strings, which would slow V8's lookup of both.
    text += (typeof value === "number" && slot.texts[value]) || fieldText(settings, slot, `${value}`);
  }
  return after ? text + after : text;
};

/** The pieces of the text that `print` gives. */
export const printParts = <Settings extends Printer>(
  duration: Duration,
  settings: Settings,
  layOut: LayOut<Settings>,
): DurationPart[] => {
  const parts: NumberPart[] = [];
  const { slots, after } = layOut(duration, settings);
  slots.forEach((slot) => {
    const digits = `${duration.values[slot.unit] || 0}`;
    writeParts(parts)(
      "literal",
      separatorText(slot.separator, writeField(settings, slot, digits, writeText)),
    );
    writeField(settings, slot, digits, writeParts(parts, singular(nameOf(slot.unit))));
  });
  writeParts(parts)("literal", after);
  return parts as DurationPart[];
};
