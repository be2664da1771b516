import { hostZone } from "../calendar/zone.js";
import { isTagged } from "../check/objects.js";
import { TEXT_STYLES, type TextStyle, type UnitForms } from "../locale/locale.js";
import {
  type GeneratedRelativeLocale,
  type RelativeLocale,
  relativeWordingIn,
  wordsOf,
} from "../locale/relative.js";
import { type OneUnitPhrasing, printOneUnit } from "../relative/one-unit.js";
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

/**
 * The options of the light `formatRelative`. Each means what it does in the full one.
 * @example
 * const options: MiniRelativeOptions = { style: "compact", numeric: "always" };
 */
export interface MiniRelativeOptions {
  now?: Date | number | undefined;
  style?: TextStyle | undefined;
  units?: readonly ((typeof CALENDAR_FIELDS)[number] | "weeks")[] | undefined;
  numeric?: "auto" | "always" | undefined;
}

/** The epoch milliseconds of a `Date` or a number; NaN for an invalid one, and for anything else. */
const instantOf = (date: unknown): number =>
  typeof date === "number" || isTagged(date, "Date") ? new Date(+(date as Date | number)).getTime() : NaN;

/** For what the full entry may take. */
const SEE_FULL_ENTRY = "; see cldr-duration/relative";
const OPTIONS = ["now", "style", "units", "numeric"];

/**
 * Says how long ago a date was, or how soon it is, in the host's zone, as the full `formatRelative` does.
 * @example
 * formatRelative(0, de, { now: 7_440_000 }); // "vor 2 Stunden"
 */
export const formatRelative = (
  date: Date | number,
  locale: RelativeLocale,
  options: MiniRelativeOptions = {},
): string => {
  const { now: givenNow = Date.now(), style = "long", units: names, numeric = "auto" } = options;
  refuseOthers(options, OPTIONS, SEE_FULL_ENTRY);
  if (!isOneOf(style, TEXT_STYLES)) refuse("style");
  if (names !== undefined && !isListOf(names, FIELDS.slice(YEARS, MILLISECONDS)))
    refuse("units", SEE_FULL_ENTRY);
  if (!isOneOf(numeric, ["auto", "always"])) refuse("numeric");
  const { data, relativeData } = locale as GeneratedRelativeLocale;
  if (!relativeData) refuse("locale", '; use the export "relative"');
  const then = instantOf(date);
  if (isNaN(then)) refuse("date", SEE_FULL_ENTRY);
  const now = instantOf(givenNow);
  if (isNaN(now)) refuse("now", SEE_FULL_ENTRY);

  const wording = relativeWordingIn(relativeData, style);
  const past = then <= now;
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
