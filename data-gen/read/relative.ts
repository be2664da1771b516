import { PLURAL_CATEGORIES, type UnitForms, type Width } from "../../src/locale/locale.js";
import { QUARTERS, type RelativeData, type RelativeWording, type Tense } from "../../src/locale/relative.js";
import { FIELDS, singular } from "../../src/units/unit.js";
import type { Entry } from "./cldr.js";
import { FRAMED_LANGUAGES, findFrame, UNSPACED_LANGUAGES, withoutFrame } from "./frames.js";
import { readPluralForms } from "./units.js";

const UNITS = [...FIELDS.slice(0, QUARTERS).map(singular), "quarter"];

function readForms(tense: Entry): UnitForms {
  const keyOf = (category: string) => `relativeTimePattern-count-${category}`;
  for (const [key, entry] of tense.entries()) {
    if (!PLURAL_CATEGORIES.some((category) => key === keyOf(category))) entry.fail("a known key");
  }
  return readPluralForms((category) =>
    category === "other" || tense.has(keyOf(category)) ? tense.at(keyOf(category)) : undefined,
  );
}

/** ICU reads no word beyond two, such as Gaelic's for three days on. */
function readWords(field: Entry): Record<string, string> {
  const counts = [-2, -1, 0, 1, 2].filter((count) => field.has(`relative-type-${count}`));
  return Object.fromEntries(
    counts.map((count) => [count, field.at(`relative-type-${count}`).match(/^[^{}]+$/)[0]]),
  );
}

function readWording(fields: Entry, width: Width, language: string): RelativeWording {
  const entries = UNITS.map((unit) => fields.at(width === "long" ? unit : `${unit}-${width}`));
  const unspaced = UNSPACED_LANGUAGES.includes(language);
  const readTense = (name: string): Tense => {
    const forms = entries.map((field) => readForms(field.at(`relativeTime-type-${name}`)));
    const units = forms.slice(0, QUARTERS);
    const frame = findFrame(units, unspaced) ?? ["", ""];
    return {
      before: frame[0],
      after: frame[1],
      units: units.map((unit) => withoutFrame(unit, frame)),
      quarter: forms[QUARTERS] as UnitForms,
    };
  };
  const [past, future] = [readTense("past"), readTense("future")];
  const joins =
    FRAMED_LANGUAGES.includes(language) && [past, future].every(({ before, after }) => before || after);
  const list = width === "long" && !unspaced ? "and" : "unit";
  return { past, future, words: entries.map(readWords), ...(joins && { list }) };
}

/** The relative-time wording in each width, from the `fields` of CLDR's dates. */
export function readRelative(fields: Entry, language: string): RelativeData {
  const read = (width: Width) => readWording(fields, width, language);
  return { long: read("long"), short: read("short"), narrow: read("narrow") };
}
