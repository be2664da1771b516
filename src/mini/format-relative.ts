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
import { CALENDAR_FIELDS, SECONDS, YEARS } from "../units/unit.js";
import { areUnits, checkOptions, isOneOf, needsFullEntry } from "./check.js";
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

const takesOption = (name: string, value: unknown): boolean =>
  (name === "now" && !isNaN(instantOf(value))) ||
  (name === "style" && isOneOf(value, TEXT_STYLES)) ||
  (name === "units" && areUnits(value, YEARS, SECONDS)) ||
  (name === "numeric" && isOneOf(value, ["auto", "always"]));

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
  checkOptions(options, takesOption, "relative");
  const { data, relativeData } = locale as GeneratedRelativeLocale;
  if (!relativeData)
    throw new TypeError('locale must be the export "relative" of cldr-duration/locale/<tag>');
  const then = instantOf(date);
  if (isNaN(then)) needsFullEntry("date", "relative");
  const now = instantOf(options.now ?? Date.now());

  const wording = relativeWordingIn(relativeData, options.style || "long");
  const past = then <= now;
  const { before, after, units, wholeCountUnits, singleUnits } = past ? wording.past : wording.future;
  const phrasing: OneUnitPhrasing = {
    past,
    units: unitsNamed(options.units || CALENDAR_FIELDS),
    words: options.numeric === "always" ? undefined : wordsOf(wording),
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
