import { PLURAL_CATEGORIES, type UnitForms, type Width } from "../../src/locale/locale.js";
import { QUARTERS } from "../../src/locale/relative.js";
import { FIELDS, singular } from "../../src/units/unit.js";
import type { RelativeByWidth, RelativePatterns } from "../wording/mend-relative.js";
import type { Entry } from "./cldr.js";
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

function readPatterns(fields: Entry, width: Width): RelativePatterns {
  const entries = UNITS.map((unit) => fields.at(width === "long" ? unit : `${unit}-${width}`));
  const readTense = (name: string) =>
    entries.map((field) => readForms(field.at(`relativeTime-type-${name}`)));
  return { past: readTense("past"), future: readTense("future"), words: entries.map(readWords) };
}

/** The relative-time patterns in each width, from the `fields` of CLDR's dates. */
export function readRelative(fields: Entry): RelativeByWidth {
  return {
    long: readPatterns(fields, "long"),
    short: readPatterns(fields, "short"),
    narrow: readPatterns(fields, "narrow"),
  };
}
