import { checkText } from "../check/limits.js";
import {
  type LocaleData,
  PLURAL_CATEGORIES,
  type PluralCategory,
  TEXT_STYLES,
  type TextStyle,
  type UnitForms,
  type UnitPattern,
  type UnitTable,
} from "../locale/locale.js";
import {
  type RelativeData,
  type RelativeWording,
  relativeWordingIn,
  type Tense,
  wordsOf,
} from "../locale/relative.js";
import { unitTableOf } from "../locale/styles.js";
import { overlay } from "../locale/variant.js";
import {
  type CALENDAR_FIELDS,
  DAYS,
  FIELDS,
  MILLISECONDS,
  SECONDS,
  unitNamed,
  YEARS,
} from "../units/unit.js";
import { eachEntry, type OwnForms, readOwnForms, readOwnPattern } from "./read-wording.js";

/** A frame around the duration's text, such as "{0} left", or whole patterns by field. */
type OwnTense = string | { [Field in (typeof CALENDAR_FIELDS)[number] | "weeks"]?: OwnForms };

/** An app's own relative wording in one style. */
export interface OwnRelativeWording {
  now?: string | undefined;
  today?: string | undefined;
  yesterday?: string | undefined;
  tomorrow?: string | undefined;
  past?: OwnTense | undefined;
  future?: OwnTense | undefined;
}

/** Where each word stands among a locale's: its unit and its count. */
const WORD_PLACES = {
  now: [SECONDS, 0],
  today: [DAYS, 0],
  yesterday: [DAYS, -1],
  tomorrow: [DAYS, 1],
} as const;

const KEYS = ["now", "today", "yesterday", "tomorrow", "past", "future"] as const;

/** A copy of an object, with some properties changed. ES5 has no `Object.assign`. */
const withChanges = <Shape extends object>(base: Shape, changes: Partial<Shape>): Shape => {
  const copy = {} as Shape;
  for (const key in base) copy[key] = base[key];
  for (const key in changes) copy[key] = changes[key] as Shape[typeof key];
  return copy;
};

/** A tense's patterns for one unit alone, each with its frame. */
const singleUnitsOf = ({ before, after, units, wholeCountUnits, singleUnits }: Tense): UnitForms[] =>
  singleUnits?.slice() ||
  (wholeCountUnits || units).map((forms) => {
    const framed: { [Form in PluralCategory]?: UnitPattern } = {};
    PLURAL_CATEGORIES.forEach((form) => {
      const phrase = forms[form];
      if (phrase)
        framed[form] =
          phrase.length < 2 ? [before + phrase[0] + after] : [before + phrase[0], phrase[1] + after];
    });
    return framed as UnitForms;
  });

const readTense = (path: string, own: unknown, base: Tense, durationUnits: readonly UnitForms[]): Tense => {
  if (typeof own === "string") {
    const frame = readOwnPattern(path, own, "other");
    return {
      before: frame[0],
      after: frame[1] || "",
      units: durationUnits,
      framesDuration: true,
      quarter: base.quarter,
    };
  }
  const singleUnits = singleUnitsOf(base);
  eachEntry(path, own, FIELDS.slice(YEARS, MILLISECONDS), (field, forms, fieldPath) => {
    const unit = unitNamed(field);
    singleUnits[unit] = readOwnForms(fieldPath, forms, singleUnits[unit] as UnitForms);
  });
  return withChanges(base, { singleUnits });
};

const customizeStyle = (
  path: string,
  own: unknown,
  base: RelativeWording,
  durations: UnitTable,
): RelativeWording => {
  const durationUnits = durations.slice(YEARS, MILLISECONDS);
  // A frame that was given earlier follows the units that are given now.
  const refresh = (tense: Tense): Tense =>
    tense.framesDuration ? withChanges(tense, { units: durationUnits }) : tense;
  const tenses = { past: refresh(base.past), future: refresh(base.future) };
  const words = base.words.slice();
  const distinctWords = wordsOf(base).slice();
  eachEntry(path, own, KEYS, (key, value, keyPath) => {
    if (key === "past" || key === "future") {
      tenses[key] = readTense(keyPath, value, tenses[key], durationUnits);
      return;
    }
    const unit = WORD_PLACES[key][0];
    const change = { [WORD_PLACES[key][1]]: checkText(keyPath, value) };
    words[unit] = withChanges(words[unit] || {}, change);
    distinctWords[unit] = withChanges(distinctWords[unit] || {}, change);
  });
  return withChanges(base, { past: tenses.past, future: tenses.future, words, distinctWords });
};

/** A locale's relative wording with an app's own, by style. `data` has the app's units already. */
export const customizeRelative = (own: unknown, base: RelativeData, data: LocaleData): RelativeData => {
  const byStyle: { [Key in TextStyle]?: unknown } = {};
  eachEntry("relative", own, TEXT_STYLES, (style, wording) => {
    byStyle[style] = wording;
  });
  return overlay(
    (style) =>
      customizeStyle(
        `relative.${style}`,
        byStyle[style],
        relativeWordingIn(base, style),
        unitTableOf(data, style),
      ),
    {},
  );
};
