import { checkText } from "../check/limits.js";
import { type GeneratedLocale, type Locale, TEXT_STYLES, type TextStyle } from "../locale/locale.js";
import { type RelativeData, type RelativeWording, relativeWordingIn, wordsOf } from "../locale/relative.js";
import { overlay } from "../locale/variant.js";
import { withChanges } from "../objects/with-changes.js";
import { type CALENDAR_FIELDS, DAYS, SECONDS } from "../units/unit.js";
import { readTense, withUnitsOf } from "./read-tense.js";
import { eachEntry, type OwnForms } from "./read-wording.js";

/**
 * A frame, with the form that its units take.
 * @example
 * const frame: OwnFrame = { frame: "noch {0}", inflect: "future" };
 */
export interface OwnFrame {
  /** The words around the duration, for which `{0}` stands. */
  frame: string;
  /**
   * The form of the units: that of one of the locale's tenses, or a grammatical case. By default they have a
   * tense's form if a long frame has that tense's own words, or else their plain form.
   */
  inflect?: "past" | "future" | Locale | undefined;
}

/**
 * A frame around the duration's text, or whole patterns by field.
 * @example
 * const future: OwnTense = "{0} left";
 */
export type OwnTense =
  string | OwnFrame | { [Field in (typeof CALENDAR_FIELDS)[number] | "weeks"]?: OwnForms };

/**
 * An app's own relative wording in one style.
 * @example
 * const wording: OwnRelativeWording = { now: "just now", future: "{0} left" };
 */
export interface OwnRelativeWording {
  /** The word for the present. Defaults to the locale's. */
  now?: string | undefined;
  /** The word for this day. Defaults to the locale's. */
  today?: string | undefined;
  /** The word for the day before. Defaults to the locale's. */
  yesterday?: string | undefined;
  /** The word for the day after. Defaults to the locale's. */
  tomorrow?: string | undefined;
  /** The wording of a past date. Defaults to the locale's. */
  past?: OwnTense | undefined;
  /** The wording of a future date. Defaults to the locale's. */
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

const customizeStyle = (
  style: TextStyle,
  own: unknown,
  base: RelativeWording,
  locale: GeneratedLocale,
): RelativeWording => {
  const place = { locale, style, wording: base };
  // A frame that was given earlier follows the units that are given now.
  const tenses = { past: withUnitsOf(base.past, place), future: withUnitsOf(base.future, place) };
  const words = base.words.slice();
  const distinctWords = wordsOf(base).slice();
  eachEntry(`relative.${style}`, own, KEYS, (key, value, keyPath) => {
    if (key === "past" || key === "future") {
      tenses[key] = readTense(keyPath, value, key, tenses[key], place);
      return;
    }
    const unit = WORD_PLACES[key][0];
    const change = { [WORD_PLACES[key][1]]: checkText(keyPath, value) };
    words[unit] = withChanges(words[unit] || {}, change);
    distinctWords[unit] = withChanges(distinctWords[unit] || {}, change);
  });
  return withChanges(base, { past: tenses.past, future: tenses.future, words, distinctWords });
};

/** A locale's relative wording with an app's own, by style. `locale` has the app's units already. */
export const customizeRelative = (
  own: unknown,
  base: RelativeData,
  locale: GeneratedLocale,
): RelativeData => {
  const byStyle: { [Key in TextStyle]?: unknown } = {};
  eachEntry("relative", own, TEXT_STYLES, (style, wording) => {
    byStyle[style] = wording;
  });
  return overlay(
    (style) => customizeStyle(style, byStyle[style], relativeWordingIn(base, style), locale),
    {},
  );
};
