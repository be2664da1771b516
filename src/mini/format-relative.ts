import { hostZone } from "../calendar/zone.js";
import { isBlank } from "../check/objects.js";
import { TEXT_STYLES, type TextStyle, type UnitForms } from "../locale/locale.js";
import {
  type GeneratedRelativeLocale,
  type RelativeLocale,
  relativeWordingIn,
  wordsOf,
} from "../locale/relative.js";
import { type OneUnitPhrasing, printOneUnit } from "../relative/one-unit.js";
import { RELATIVE_OPTIONS } from "../relative/option-names.js";
import { nowWord } from "../relative/words.js";
import {
  type CALENDAR_FIELDS,
  DAYS,
  FIELDS,
  HOURS,
  MILLISECONDS,
  MINUTES,
  MONTHS,
  SECONDS,
  type Unit,
  YEARS,
} from "../units/unit.js";
import { isListOf, isOneOf, refuse, refuseOthers } from "./check.js";
import { printField, unitsNamed } from "./print.js";
import { instantOf, isDate } from "./read-date.js";

/**
 * The options of the light `formatRelative`. Each means what it does in the full one.
 * @example
 * const options: MiniRelativeOptions = { style: "compact", numeric: "always" };
 */
export interface MiniRelativeOptions {
  /** The instant that the date is compared with. Defaults to the present. */
  now?: Date | number | string | undefined;
  /** How long the words are. `compact` is the shortest text that cannot be misread. Defaults to `long`. */
  style?: TextStyle | undefined;
  /** The units that may be printed. Defaults to all but `weeks`. */
  units?: readonly ((typeof CALENDAR_FIELDS)[number] | "weeks")[] | undefined;
  /**
   * `auto` has words such as "yesterday", and counts days between calendar dates. `always` has only numbers,
   * and counts the time that has passed. Defaults to `auto`.
   */
  numeric?: "auto" | "always" | undefined;
  /** With `past` or `future`, a date on the other side counts as the present. Defaults to `auto`. */
  tense?: "auto" | "past" | "future" | undefined;
  /** A gap of fewer milliseconds is the locale's "now". Defaults to 0. */
  nowBelow?: number | undefined;
  /** The text for `null`, `undefined`, NaN and an invalid `Date`. By default those are errors. */
  placeholder?: string | undefined;
}

/** For what the full entry may take. */
const SEE_FULL_ENTRY = "; see cldr-duration/relative";
const OPTIONS = ["now", "style", "units", "numeric", "tense", "nowBelow", "placeholder"];

/**
 * Says how long ago a date was, or how soon it is, in the host's zone, as the full `formatRelative` does.
 * @param date A `Date`, epoch milliseconds, or an ISO 8601 date and time with `Z` or an offset.
 * @example
 * formatRelative(0, de, { now: 7_440_000 }); // "vor 2 Stunden"
 */
export const formatRelative = (
  date: Date | number | string | null | undefined,
  locale: RelativeLocale,
  options: MiniRelativeOptions = {},
): string => {
  refuseOthers(options, OPTIONS, RELATIVE_OPTIONS, SEE_FULL_ENTRY);
  const {
    now: givenNow = Date.now(),
    style = "long",
    units: names,
    numeric = "auto",
    tense = "auto",
    nowBelow = 0,
    placeholder,
  } = options;
  if (!isOneOf(style, TEXT_STYLES)) refuse("style");
  if (names !== undefined && !isListOf(names, FIELDS.slice(YEARS, MILLISECONDS)))
    refuse("units", SEE_FULL_ENTRY);
  if (!isOneOf(numeric, ["auto", "always"])) refuse("numeric");
  if (!isOneOf(tense, ["auto", "past", "future"])) refuse("tense");
  if (typeof nowBelow !== "number" || !(nowBelow >= 0)) refuse("nowBelow");
  const { data, relativeData } = (locale || {}) as Partial<GeneratedRelativeLocale>;
  if (!relativeData || !data?.plural) refuse("locale", '; use the export "relative"');
  if (placeholder !== undefined) {
    if (typeof placeholder !== "string") refuse("placeholder");
    if (isDate(date) ? isNaN(+date) : isBlank(date)) return placeholder;
  }
  const then = instantOf(date);
  if (isNaN(then)) refuse("date", SEE_FULL_ENTRY);
  const now = instantOf(givenNow);
  if (isNaN(now)) refuse("now", SEE_FULL_ENTRY);

  const wording = relativeWordingIn(relativeData, style);
  const past = tense === "auto" ? then <= now : tense === "past";
  // A date on the other side counts as the present.
  const gap = Math.max(past ? now - then : then - now, 0);
  if (gap < nowBelow) return nowWord(wordsOf(wording)) || "";
  const { before, after, units, wholeCountUnits, singleUnits } = past ? wording.past : wording.future;
  const chosen: Unit[] = names ? unitsNamed(names) : [YEARS, MONTHS, DAYS, HOURS, MINUTES, SECONDS];
  const words = numeric === "always" ? undefined : wordsOf(wording);
  const phrasing: OneUnitPhrasing = {
    past,
    units: chosen,
    words,
    countsDates: !!words && chosen.every((unit) => unit <= DAYS),
    firstWeekday: 0,
    printCount(unit, count) {
      const phrase = printField(
        data,
        (singleUnits || wholeCountUnits || units)[unit] as UnitForms,
        count,
        "",
      );
      // An app's own patterns are whole, and need no frame.
      return singleUnits ? phrase : before + phrase + after;
    },
  };
  return printOneUnit(then, now, phrasing, hostZone);
};
