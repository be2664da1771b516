import names from "virtual:locale-names";
import { humanize, type Locale } from "cldr-duration";

/** A locale's name in English, then in its own language if that is known and differs. */
export function namesOf(tag: string): string[] {
  return [...new Set(names[tag])].filter(Boolean);
}

export const nameOf = (tag: string): string => namesOf(tag)[0] ?? tag;

const RIGHT_TO_LEFT = /[\u0590-\u08ff\u{10800}-\u{10fff}\u{1e800}-\u{1efff}]/u;

/** The attributes that set a locale's text in the right font and direction, even a bare clock. */
export function textAttributes(locale: Locale): { lang: string; dir: string } {
  return { lang: locale.tag, dir: RIGHT_TO_LEFT.test(humanize("PT5H", locale)) ? "rtl" : "ltr" };
}
