import { separatorAt, separatorText, textAfter } from "../list/separators.js";
import type { UnitForms } from "../locale/locale.js";
import { type Unit, unitsIn } from "../locale/units.js";
import { type Writer, writeText } from "../number/parts.js";
import type { Gap } from "./measure.js";
import { writePhrase } from "./phrase.js";
import type { RelativeSettings } from "./settings.js";

/** Writes a gap's units as a list, inside the frame of its tense. */
export const writeGap = (
  { past, first, last, counts, word }: Gap,
  settings: RelativeSettings,
  writerFor: (unit: Unit) => Writer,
): string => {
  const write = writerFor(first);
  if (word) return write("literal", word);
  const { data, symbols, wording, list } = settings;
  const { before, after, units } = past ? wording.past : wording.future;
  const shown = unitsIn((2 << last) - (1 << first)).filter((unit) => unit === first || counts[unit]);
  const end = shown.length - 1;
  const text = shown.reduce(
    (start, unit, index) => {
      const digits = `${counts[unit]}`;
      return (
        start +
        // Where a conjunction depends on the next word, every phrase starts with its number.
        write("literal", separatorText(separatorAt(list, index, end), digits)) +
        writePhrase(units[unit] as UnitForms, data.plural(digits), digits, symbols, writerFor(unit))
      );
    },
    write("literal", before),
  );
  return text + write("literal", textAfter(list, end) + after);
};

/** Counts up to this are kept, which bounds the memory held. */
const MAX_KEPT_COUNT = 63;

const textWriter = (): Writer => writeText;

/** A gap as text. */
export const printGap = (gap: Gap, settings: RelativeSettings): string => {
  const { first, word } = gap;
  const count = gap.counts[first] || 0;
  if (word || first < gap.last || count > MAX_KEPT_COUNT) return word || writeGap(gap, settings, textWriter);
  const key = (count << 4) | (first << 1) | +gap.past;
  settings.texts[key] ||= writeGap(gap, settings, textWriter);
  return settings.texts[key];
};
