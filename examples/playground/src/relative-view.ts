import { RelativeFormatter, type RelativeLocale, type RelativeOptions } from "cldr-duration";
import { libraryImport, literal, localeImport, printing, program } from "./code.js";
import { Problem } from "./messages.js";
import { localOffsetAt, momentAt, offsetText } from "./moment.js";
import { type ChosenOptions, optionsCode } from "./options.js";
import { cellsByStyle, type Style, type View } from "./view.js";
import { DAY, offsetAt, type Zone, zoneBetween } from "./zone.js";

const TEXT_STYLES = ["long", "short", "narrow", "compact"] as const;

export interface RelativeView extends View {
  /** It says where days begin, if that is not as in the browser's zone. */
  readonly note: string;
  /** The milliseconds until any of the locales' texts changes. */
  nextChange(locales: readonly RelativeLocale[]): number;
}

/** The declaration of `timeZone`: an offset, or a function if the clocks change. */
function zoneCode({ offset, changes }: Zone): string {
  const advice = "// Leave timeZone and now out to use the device's own zone and clock.";
  if (!changes.length) return `${advice}\nconst timeZone = "${offsetText(offset)}";`;
  const tests = changes.map(
    ({ time }, index) =>
      `  if (time < Date.parse("${new Date(time).toISOString().replace(":00.000", "")}")) return ${changes[index - 1]?.offset ?? offset};`,
  );
  return [
    advice,
    "// The clocks change, so this gives the minutes east of UTC near the two dates.",
    "function timeZone(time) {",
    ...tests,
    `  return ${changes.at(-1)?.offset};`,
    "}",
  ].join("\n");
}

function noteOnZone(zone: Zone, time: number, now: number): string {
  if ([time, now].every((instant) => offsetAt(zone, instant) === localOffsetAt(instant))) return "";
  const [then, today] = [time, now].map((instant) => `UTC${offsetText(offsetAt(zone, instant))}`);
  return `Days begin at ${then === today ? then : `${then} on that date and at ${today} now`}, where this date was chosen.`;
}

export function relativeView(date: string, zone: Zone, options: ChosenOptions): RelativeView {
  if (!date && options.values.placeholder === undefined) throw new Problem("Choose a date and a time.");
  const present = Date.now();
  // A whole second, which the code can show.
  const now = present - (present % 1000);
  const time = date ? Date.parse(date) : now;
  const formatter = (locale: RelativeLocale, style: Style, inZone = zone) =>
    new RelativeFormatter(locale, {
      ...options.values,
      style,
      timeZone: (instant) => offsetAt(inZone, instant),
    } as RelativeOptions);
  return {
    note: date && noteOnZone(zone, time, now),
    styles: TEXT_STYLES,
    cells: cellsByStyle(TEXT_STYLES, (locale, style) => formatter(locale, style).formatToParts(date, now)),
    code(locale, style) {
      const text = formatter(locale, style).format(date, now);
      // The code leaves out the changes beyond the two dates, unless rounding depends on one.
      const near = zoneBetween(zone, Math.min(time, now) - DAY, Math.max(time, now) + DAY);
      const isEnough = formatter(locale, style, near).format(date, now) === text;
      const last = optionsCode(style, [...options.code, "timeZone", "now"]);
      return program(
        [libraryImport(["formatRelative"]), localeImport("{ relative as locale }", locale)],
        `${zoneCode(isEnough ? near : zone)}\nconst now = "${momentAt(now)}";`,
        printing(`formatRelative(${literal(date)}, locale${last})`, text),
      );
    },
    nextChange(locales) {
      const waits = locales.flatMap((locale) =>
        TEXT_STYLES.map((style) => formatter(locale, style).nextChange(date, now)),
      );
      return Math.ceil(Math.min(...waits) / 1000) * 1000 - (present - now);
    },
  };
}
