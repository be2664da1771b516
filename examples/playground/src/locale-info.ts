import names from "virtual:locale-names";
import { humanize, type Locale } from "cldr-duration";

/** A locale's name in English, then in its own language if that is known and differs. */
export function namesOf(tag: string): string[] {
  return [...new Set(names[tag])].filter(Boolean);
}

export const nameOf = (tag: string): string => namesOf(tag)[0] ?? tag;

/** A menu on a phone has room for about this many letters. */
const LONGEST_NAME = 24;

/** A locale's English name. If that is long, it is its language's name with its tag, or else the tag alone. */
export function shortNameOf(tag: string): string {
  const name = nameOf(tag);
  return [name, name.replace(/\(.*/, `(${tag})`)].find(({ length }) => length <= LONGEST_NAME) ?? tag;
}

const RIGHT_TO_LEFT = /[\u0590-\u08ff\u{10800}-\u{10fff}\u{1e800}-\u{1efff}]/u;

/** The attributes that set a locale's text in the right font and direction, even a bare clock. */
export function textAttributes(locale: Locale): { lang: string; dir: string } {
  return { lang: locale.tag, dir: RIGHT_TO_LEFT.test(humanize("PT5H", locale)) ? "rtl" : "ltr" };
}
