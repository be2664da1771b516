import { RelativeFormatter, type RelativeLocale, type RelativeOptions } from "cldr-duration";
import { Problem } from "./messages.js";
import { momentAt, offsetOf } from "./moment.js";
import { type ChosenOptions, optionsCode } from "./options.js";
import { cellsByStyle, literal, type PartsIn, program, type Style, type View } from "./view.js";

const TEXT_STYLES = ["long", "short", "narrow", "compact"] as const;

export interface RelativeView extends View {
  /** The milliseconds until any of the locales' texts changes. */
  nextChange(locales: readonly RelativeLocale[]): number;
}

export function relativeView(date: string, options: ChosenOptions): RelativeView {
  if (!date && options.values.placeholder === undefined) throw new Problem("Choose a date and a time.");
  const present = Date.now();
  // A whole second, which the code can show.
  const now = present - (present % 1000);
  const timeZone = offsetOf(date || momentAt(now));
  const formatter = (locale: RelativeLocale, style: Style) =>
    new RelativeFormatter(locale, { ...options.values, style, timeZone } as RelativeOptions);
  const parts: PartsIn = (locale, style) => formatter(locale, style).formatToParts(date, now);
  return {
    styles: TEXT_STYLES,
    cells: cellsByStyle(TEXT_STYLES, parts),
    code: (locale, style) =>
      program(
        ["formatRelative"],
        `import { relative as locale } from "cldr-duration/locale/${locale.tag}";`,
        `formatRelative(${literal(date)}, locale${optionsCode(style, [...options.code, `timeZone: "${timeZone}"`, `now: "${momentAt(now)}"`])})`,
        parts(locale, style),
      ),
    nextChange(locales) {
      const waits = locales.flatMap((locale) =>
        TEXT_STYLES.map((style) => formatter(locale, style).nextChange(date, now)),
      );
      return Math.ceil(Math.min(...waits) / 1000) * 1000 - (present - now);
    },
  };
}
